cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury,
        Venus after Mercury,
        Earth after Mars,
        Mars after Earth,
    }
}

fn main() {}
