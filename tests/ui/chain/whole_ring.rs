cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury after Earth,
        Venus after Mercury,
        Earth after Venus,
    }
}

fn main() {}
