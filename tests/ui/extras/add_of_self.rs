cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase: Add<Self> { A, B }
}

fn main() {}
