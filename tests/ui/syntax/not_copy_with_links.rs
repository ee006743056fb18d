cyclic_enum::cyclic_enum! {
    enum Planet: Display + FromStr + Into<u8> + TryFrom<u8> -> moons: u8 {
        Venus => 0,
        Earth after Venus => 1,
    }
}

fn main() {}
