cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab -> key: u8 {
        Home => 1,
        Search => 2,
        Help => 3,
    }
}

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(code: u8) -> Option<Self>;
    }
}

fn main() {}
