cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(exact = true) { Low, High }
}

fn main() {}
