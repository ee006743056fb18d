cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    enum Size { Large after Small, Small }
}

fn main() {}
