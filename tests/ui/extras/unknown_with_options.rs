cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Ink: Renameall("kebab-case") + Prefix("app/") { DarkBlue }
}

fn main() {}
