cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Inherent(.., next) { Low, High }
}

fn main() {}
