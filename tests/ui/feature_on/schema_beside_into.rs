cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Serialize)]
    #[cfg_attr(all(), serde(into = "u8"))]
    enum Risk: JsonSchema + Into<u8> { VeryLow, High }
}

fn main() {}
