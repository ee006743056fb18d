cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: TryFrom {
        Venus,
    }
}

fn main() {}
