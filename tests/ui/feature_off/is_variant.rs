cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: IsVariant {
        Venus,
    }
}

fn main() {}
