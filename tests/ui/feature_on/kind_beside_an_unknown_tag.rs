cyclic_enum::cyclic_enum! {
    #[derive(serde::Deserialize)]
    #[serde(from = "char")]
    enum Event as EventKind: Deserialize { Quit, Key(char) }
}

impl From<char> for Event {
    fn from(key: char) -> Self {
        Self::Key(key)
    }
}

fn main() {}
