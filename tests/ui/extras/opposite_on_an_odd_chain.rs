cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Way: Inherent(opposite, ..) { Up, Right, Down, Left, Stay }
}

fn main() {}
