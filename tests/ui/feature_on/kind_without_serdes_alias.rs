cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize, serde::Deserialize)]
    enum Event as EventKind: Deserialize(exact, or Unknown) {
        #[serde(alias = "LogOn", alias = "Login")]
        SignIn(u8) named "SignIn" | "LogOn",
        Unknown,
    }
}

fn main() {}
