cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Earth named "Terra" | "Terra",
    }
}

fn main() {}
