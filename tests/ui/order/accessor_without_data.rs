#[derive(Clone, Copy)]
enum Plain { Venus, Earth, Mars }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) -> moons: u8 {
        Venus => 0,
        Earth,
        Mars,
    }
}

fn main() {}
