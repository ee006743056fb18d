cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus => 0,
        Earth => 1,
    }
}

fn main() {}
