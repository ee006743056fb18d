cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Inherent(successor) {
        Venus,
    }
}

fn main() {}
