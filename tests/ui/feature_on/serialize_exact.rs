cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Serialize(exact) { Low, High }
}

fn main() {}
