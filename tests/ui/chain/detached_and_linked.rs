cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Neptune,
        Pluto detached after Neptune,
    }
}

fn main() {}
