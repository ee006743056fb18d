cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab -> key: &'static str {
        Home => "h",
        Search => "s",
        Help => "s",
    }
}

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(key: &str) -> Option<Self>;
    }
}

fn main() {}
