cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8>(masks) { Run = 1, All = 3 }
}

fn main() {}
