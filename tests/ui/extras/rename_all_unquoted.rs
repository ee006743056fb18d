cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: RenameAll(snake_case) {
        Venus,
    }
}

fn main() {}
