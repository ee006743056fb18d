cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "snake_case")]
    enum Risk: JsonSchema { VeryLow, High }
}

fn main() {}
