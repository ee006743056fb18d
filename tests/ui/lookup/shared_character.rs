cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab -> key: char {
        Home => 'h',
        Search => 's',
        Help => 'h',
    }
}

impl Tab {
    cyclic_enum::lookup! {
        const fn from_key(key: char) -> Option<Self>;
    }
}

fn main() {}
