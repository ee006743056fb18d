#[derive(Clone, Copy)]
enum Plain { Mercury, Venus, Earth, Mars }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Mercury,
        Venus after Mercury,
        Earth after Mars,
        Mars after Earth,
    }
}

fn main() {}
