cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus named "Venus" | "Star",
        Mars named "Star",
    }
}

fn main() {}
