cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Kind: Serialize(as_enum) + RenameAll("kebab-case") { Plain, HTTPServer }
}

fn main() {}
