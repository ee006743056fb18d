cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth after Planet::Venus,
    }
}

fn main() {}
