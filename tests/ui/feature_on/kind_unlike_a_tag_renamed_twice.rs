cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize, serde::Deserialize)]
    enum Event as EventKind: Serialize + Deserialize {
        #[serde(rename(deserialize = "in"), rename(serialize = "out"))]
        Pipe(u8),
    }
}

fn main() {}
