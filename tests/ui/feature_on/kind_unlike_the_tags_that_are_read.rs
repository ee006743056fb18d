cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(rename_all(deserialize = "snake_case"))]
    enum Event as EventKind: Serialize + Deserialize { SignIn(u8), Quit }
}

fn main() {}
