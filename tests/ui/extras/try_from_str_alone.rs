cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: TryFrom<&str> { Low, High }
}

fn main() {}
