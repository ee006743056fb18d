cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury,
        #[cfg(any())]
        Vulcan after Mercury,
        Venus after Vulkan,
    }
}

fn main() {}
