#[derive(Clone, Copy)]
enum Plain { Venus, Earth }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) -> moons: u8 {
        Venus => 0,
        Earth => 1 after Venus,
    }
}

fn main() {}
