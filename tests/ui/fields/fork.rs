cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Screen as ScreenKind { Home, Search(String) after Home, Player { track: u32 } after Home }
}

fn main() {}
