cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus,
        #[cfg(any())]
        Vulcan after Venus,
        Earth after Venus,
    }
}

fn main() {}
