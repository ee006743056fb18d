cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Unit: IsVariant {
        Mb,
        MB,
    }
}

fn main() {}
