cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Deserialize(exact, or Unknown) { Low, High }
}

fn main() {}
