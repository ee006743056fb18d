cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromStr(strict) { Low, High }
}

fn main() {
    let _ = "Low".parse::<Level>();
}
