cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Bits<u8> {
        Low = 7,
        High = 8,
    }
}

fn main() {}
