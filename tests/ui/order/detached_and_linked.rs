#[derive(Clone, Copy)]
enum Plain { Neptune, Pluto }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Neptune,
        Pluto detached after Neptune,
    }
}

fn main() {}
