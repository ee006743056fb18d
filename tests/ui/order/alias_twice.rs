#[derive(Clone, Copy)]
enum Plain { Earth }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Earth named "Terra" | "Terra",
    }
}

fn main() {}
