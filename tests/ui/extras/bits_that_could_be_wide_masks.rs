cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8> { Low = 1, High = 128 }
}

fn main() {}
