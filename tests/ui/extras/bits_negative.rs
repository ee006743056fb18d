cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Bits<u128>(positions) {
        Low = -1,
    }
}

fn main() {}
