// The limit is checked before anything is declared, so the variants need not differ.
macro_rules! doubled {
    ([. $($dots:tt)*] $($variant:ident)*) => {
        doubled!([$($dots)*] $($variant $variant)*);
    };
    ([] $($variant:ident)*) => {
        cyclic_enum::cyclic_order! {
            #[derive(Clone, Copy)]
            struct Large(Plain) { $($variant,)* Number4097 }
        }
    };
}

doubled!([. . . . . . . . . . . .] Variant);

fn main() {}
