cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: RenameAll("Sentence case") {
        Venus,
    }
}

fn main() {}
