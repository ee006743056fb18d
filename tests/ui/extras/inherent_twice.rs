cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Inherent(next) + Inherent(prev) {
        Venus,
    }
}

fn main() {}
