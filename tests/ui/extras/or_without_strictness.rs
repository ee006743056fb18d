cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(or Low) { Low, High }
}

fn main() {}
