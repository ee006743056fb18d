cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Fault: Deserialize(as_enum) + RenameAll("camelCase") { DarkBlue, IOError }
}

fn main() {}
