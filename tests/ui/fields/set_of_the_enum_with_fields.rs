cyclic_enum::cyclic_enum! {
    enum Screen as ScreenKind { Home, Search(String) }
}

struct Menu {
    enabled: cyclic_enum::Set<Screen>,
}

fn main() {}
