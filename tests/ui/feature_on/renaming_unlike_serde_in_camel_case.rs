cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Kind: Deserialize(as_enum) + RenameAll("camelCase") { DarkBlue, IOError }
}

fn main() {}
