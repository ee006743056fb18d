cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(ignore_case, on_chain, exact) { Low, High }
}

fn main() {}
