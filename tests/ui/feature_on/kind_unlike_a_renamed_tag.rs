cyclic_enum::cyclic_enum! {
    #[derive(serde::Deserialize)]
    enum Event as EventKind: Deserialize { Quit, #[serde(rename = "k")] Key(char) }
}

fn main() {}
