cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Display + Hash {
        Venus,
    }
}

fn main() {}
