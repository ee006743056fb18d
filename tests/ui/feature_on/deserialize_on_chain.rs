cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Deserialize(on_chain) { Low, High }
}

fn main() {}
