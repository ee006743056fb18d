cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Display + FromStr + Into<u8> {
        Venus,
        Earth named "Terra" after Venus,
        Mars after Venus,
    }
}

fn main() {
    let _ = Planet::FIRST.next().name();
    let _ = cyclic_enum::Set::from(Planet::ALL);
}
