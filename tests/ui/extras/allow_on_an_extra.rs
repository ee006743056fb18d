cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: #[allow(unused)] Display { Low, High }
}

fn main() {
    println!("{}", Level::Low);
}
