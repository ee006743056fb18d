cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus = 1 << 0,
        Earth = 1 << 1 after Venus,
    }
}

fn main() {}
