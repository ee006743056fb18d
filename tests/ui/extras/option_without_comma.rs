cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(exact on_chain) { Low, High }
}

fn main() {}
