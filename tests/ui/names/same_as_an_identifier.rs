cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth named "Venus",
    }
}

fn main() {}
