cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Sign: Into<u128> {
        Minus = -1,
        Plus = 1,
    }
}

fn main() {}
