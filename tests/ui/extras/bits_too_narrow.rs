cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Bits<u8>(positions) {
        Low = 7,
        High = 8,
    }
}

fn main() {}
