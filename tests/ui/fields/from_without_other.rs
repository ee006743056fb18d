cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Screen as ScreenKind: From<u8> { Home, Search(String) }
}

fn main() {}
