cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury,
        #[cfg_attr(all(), cfg(any()))]
        FIRST,
        Venus,
    }
}

fn main() {}
