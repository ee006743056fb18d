cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Fault: Serialize(as_enum) + RenameAll("kebab-case") { Plain, HTTPServer }
}

fn main() {}
