cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Serialize)]
    enum Level: Deserialize(as_enum) { Low, #[serde(other)] Unknown }
}

fn main() {}
