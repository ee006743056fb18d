cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth = 3 after Venus,
        Mars after Earth = 4,
    }
}

fn main() {}
