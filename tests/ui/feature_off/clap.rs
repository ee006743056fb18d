cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: ValueEnum { Low, High }
}

fn main() {}
