cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Inherent(next = outwards) {
        Venus,
    }
}

fn main() {}
