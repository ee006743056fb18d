macro_rules! declare {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_enum! {
            $(#[$attribute])*
            enum Offset { Zero, Below = -1 }
        }
    };
}

declare!(#[derive(Clone, Copy, PartialEq, PartialOrd)]);

fn main() {}
