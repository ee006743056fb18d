cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Serialize(as_enum) + Deserialize { Low, High }
}

fn main() {}
