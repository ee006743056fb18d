cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Deserialize)]
    enum Risk: JsonSchema { Low named "Low" | "L", High }
}

fn main() {}
