cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Display(exact) { Low, High }
}

fn main() {}
