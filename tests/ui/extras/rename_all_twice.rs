cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: RenameAll("lowercase") + RenameAll("UPPERCASE") {
        Venus,
    }
}

fn main() {}
