#[derive(Clone, Copy)]
enum Plain { Mercury, Venus }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Planet(Plain) {
        Mercury,
        #[cfg(any())]
        Vulcan after Mercury,
        Venus after Vulkan,
    }
}

fn main() {}
