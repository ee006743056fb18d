cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Deserialize(or) { Low, High }
}

fn main() {}
