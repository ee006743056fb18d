cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize)]
    enum Event as EventKind: Serialize { #[serde(rename = "\t")] Tab, Key(char) }
}

fn main() {}
