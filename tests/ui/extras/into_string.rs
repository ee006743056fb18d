cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Into<String> { Low, High }
}

fn main() {}
