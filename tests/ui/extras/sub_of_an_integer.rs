cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase: Sub<i32> { A, B }
}

fn main() {}
