cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet -> moons: u8 {
        Venus => 0,
        Earth,
        Mars,
    }
}

fn main() {
    let _ = Planet::Venus.moons();
}
