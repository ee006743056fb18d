cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Size { Large after Small, Small }
}

const LITRES: cyclic_enum::Map<Size, u8> = cyclic_enum::Map::from_array([5, 2]);

fn main() {}
