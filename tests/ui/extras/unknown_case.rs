cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: RenameAll("Train-Case") {
        Venus,
    }
}

fn main() {}
