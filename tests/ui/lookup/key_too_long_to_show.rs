macro_rules! doubled {
    ([. $($dots:tt)*] $($letters:tt)*) => {
        doubled!([$($dots)*] $($letters)* $($letters)*);
    };
    ([] $($letters:tt)*) => {
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy)]
            enum Tab -> key: &'static str {
                Home => concat!($($letters),*),
                Helps => concat!($($letters),*),
            }
        }
    };
}

doubled!([. . . . . . . . . . .] "é");

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(key: &str) -> Option<Self>;
    }
}

fn main() {}
