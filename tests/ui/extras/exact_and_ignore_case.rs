cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(exact, ignore_case) { Low, High }
}

fn main() {}
