cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury,
        Venus after Mercury,
        Earth after Venus,
        Mars after Venus,
    }
}

fn main() {}
