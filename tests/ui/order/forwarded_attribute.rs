macro_rules! order {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_order! {
            #[derive(Clone, Copy)]
            struct Verdict(core::cmp::Ordering) { Less, $(#[$attribute])* Equal, Greater }
        }
    };
}

order! {
    /// A doc comment is fine.
    #[cfg(any())]
}

fn main() {}
