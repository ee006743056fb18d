cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: ValueEnum(ignore_case) { Low, High }
}

fn main() {}
