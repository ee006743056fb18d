cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Bits {
        Low,
    }
}

fn main() {}
