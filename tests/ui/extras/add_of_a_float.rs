cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase: Add<f32> { A, B }
}

fn main() {}
