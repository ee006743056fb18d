cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr + TryFrom<&str>(exact) { Low, High }
}

fn main() {}
