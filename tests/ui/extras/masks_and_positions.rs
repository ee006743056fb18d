cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8>(masks, positions) { Run = 1, Write = 2 }
}

fn main() {}
