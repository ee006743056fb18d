cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Colour: RenameAll("kebab-case") {
        Navy named "dark-blue",
        DarkBlue,
    }
}

fn main() {}
