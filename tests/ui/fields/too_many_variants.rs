// The limit is checked before the variants are read. Reading these 32,768 would take many minutes.
macro_rules! doubled {
    ([. $($dots:tt)*] $($variant:ident)*) => {
        doubled!([$($dots)*] $($variant $variant)*);
    };
    ([] $($variant:ident)*) => {
        cyclic_enum::cyclic_enum! {
            enum Large as LargeKind { $($variant(u8) named "one", $variant { field: u8 } = 2,)* }
        }
    };
}

doubled!([. . . . . . . . . . . . . .] Variant);

fn main() {}
