cyclic_enum::cyclic_enum! {
    #[derive(PartialEq, PartialOrd)]
    enum Screen as ScreenKind { Search(String) after Home, Home }
}

fn main() {}
