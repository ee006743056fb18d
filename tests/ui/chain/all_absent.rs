cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        #[cfg(any())]
        Vulcan,
        Pluto detached,
    }
}

fn main() {}
