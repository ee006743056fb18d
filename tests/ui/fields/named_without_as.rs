cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth { moons: u8 },
    }
}

fn main() {}
