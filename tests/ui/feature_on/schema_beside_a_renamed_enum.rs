cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Serialize)]
    #[serde(rename = "Wire")]
    enum Mode: JsonSchema { Slow, Fast }
}

fn main() {}
