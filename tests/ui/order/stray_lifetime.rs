#[derive(Clone, Copy)]
enum Plain { Venus, Earth }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Venus 'v,
        Earth,
    }
}

fn main() {}
