cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab -> key: f32 {
        Home => 1.0,
        Search => 2.0,
        Help => 3.0,
    }
}

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(key: f32) -> Option<Self>;
    }
}

fn main() {}
