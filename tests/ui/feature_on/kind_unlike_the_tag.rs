cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize)]
    #[serde(tag = "type", rename_all = "snake_case")]
    enum Event as EventKind: Serialize { SignOut, Key { code: u8 } }
}

fn main() {}
