cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8> { None = 0, Run = 1 << 0, Write = 1 << 1, Read = 1 << 2 }
}

fn main() {}
