cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab -> key: i16 {
        Home => -40,
        Search => 7,
        Help => -40,
    }
}

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(key: i16) -> Option<Self>;
    }
}

fn main() {}
