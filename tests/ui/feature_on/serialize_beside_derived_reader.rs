cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Deserialize)]
    enum Level: Serialize { Low, High }
}

fn main() {}
