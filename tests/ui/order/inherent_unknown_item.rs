#[derive(Clone, Copy)]
enum Plain { Venus }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain): Inherent(successor) {
        Venus,
    }
}

fn main() {}
