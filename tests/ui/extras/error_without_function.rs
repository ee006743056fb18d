cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(error: String) { Low, High }
}

fn main() {}
