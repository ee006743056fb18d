cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8>() { Read, Write, Run = 4 }
}

fn main() {}
