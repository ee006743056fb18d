cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8>(masks) { None = 0, Run = 1 }
}

fn main() {}
