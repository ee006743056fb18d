cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(exact, or Low, error: () = |_| ()) { Low, High }
}

fn main() {}
