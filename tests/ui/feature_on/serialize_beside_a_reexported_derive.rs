mod framework {
    pub use serde;
}

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, framework::serde::Deserialize)]
    enum Mode: Serialize { Slow, Fast }
}

fn main() {}
