cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Deserialize(as_enum) + Serialize { Low, High }
}

fn main() {}
