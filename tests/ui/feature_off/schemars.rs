cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: JsonSchema { Low, High }
}

fn main() {}
