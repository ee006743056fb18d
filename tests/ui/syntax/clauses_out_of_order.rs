cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth after Venus named "Terra",
    }
}

fn main() {
    let _ = Planet::FIRST.next().name();
}
