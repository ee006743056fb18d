cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: #[cfg(any())] FromStr + TryFrom<&str> { Low, High }
}

fn main() {}
