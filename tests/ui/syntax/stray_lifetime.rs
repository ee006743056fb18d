cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Venus 'v,
        Earth,
    }
}

fn main() {}
