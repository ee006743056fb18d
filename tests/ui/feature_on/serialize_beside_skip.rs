cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Deserialize)]
    enum Level: Serialize(as_enum) { Shown, #[serde(skip)] Hidden }
}

fn main() {}
