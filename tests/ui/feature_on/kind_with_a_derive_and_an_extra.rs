cyclic_enum::cyclic_enum! {
    enum Event as #[derive(serde::Serialize)] EventKind: Deserialize + RenameAll("snake_case") { SignOut }
}

fn main() {}
