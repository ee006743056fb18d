cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8> { None = 0, Read = 1, Write = 2 }
}

fn main() {}
