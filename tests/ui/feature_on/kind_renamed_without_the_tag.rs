cyclic_enum::cyclic_enum! {
    #[derive(serde::Serialize)]
    enum Event as EventKind: Serialize { Quit named "q", Key(char) }
}

fn main() {}
