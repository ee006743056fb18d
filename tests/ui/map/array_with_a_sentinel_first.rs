cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Fan { Off detached, Low, High }
}

fn main() {
    let _: cyclic_enum::Map<Fan, u8> = cyclic_enum::Map::from_array([0, 50, 100]);
}
