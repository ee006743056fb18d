#[derive(Clone, Copy)]
enum Plain { Venus, Earth }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Venus,
        #[cfg(any())]
        Vulcan after Venus,
        Earth after Venus,
    }
}

fn main() {}
