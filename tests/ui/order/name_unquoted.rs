#[derive(Clone, Copy)]
enum Plain { Venus }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Venus named hesperus,
    }
}

fn main() {}
