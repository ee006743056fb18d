cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Deserialize)]
    enum Risk: JsonSchema { #[serde(alias = "L")] Low, High }
}

fn main() {}
