cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(exact, exact) { Low, High }
}

fn main() {}
