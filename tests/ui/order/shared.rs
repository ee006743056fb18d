#[derive(Clone, Copy)]
enum Plain { Venus, Mars }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Venus named "Venus" | "Star",
        Mars named "Star",
    }
}

fn main() {}
