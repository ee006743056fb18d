cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        Earth(u8),
    }
}

fn main() {
    let _ = Planet::FIRST.next().name();
}
