#[derive(Clone, Copy)]
enum Plain { Pluto }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        #[cfg(any())]
        Vulcan,
        Pluto detached,
    }
}

fn main() {}
