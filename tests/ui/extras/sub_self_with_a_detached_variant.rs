cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase: Sub<Self> { A, B, Idle detached }
}

fn main() {}
