macro_rules! declare {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy)]
            $(#[$attribute])*
            enum Mask: Into<u128> { None = 0, All = !0 }
        }
    };
}

declare!(#[cfg_attr(all(), repr(u128))] #[cfg_attr(any(), repr(i128))]);

fn main() {}
