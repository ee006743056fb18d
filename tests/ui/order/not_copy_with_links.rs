#[derive(Clone, Copy)]
enum Plain { Venus, Earth }

cyclic_enum::cyclic_order! {
    struct Planet(Plain): Display + FromStr -> moons: u8 {
        Venus => 0,
        Earth after Venus => 1,
    }
}

fn main() {}
