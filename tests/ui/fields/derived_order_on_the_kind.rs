cyclic_enum::cyclic_enum! {
    enum Screen as #[derive(PartialOrd)] ScreenKind { Search(String) after Home, Home }
}

fn main() {}
