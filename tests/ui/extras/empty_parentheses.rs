cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Display() { Low, High }

    #[derive(Clone, Copy, PartialEq, Eq)]
    enum Size: Ord() { Small, Large }
}

fn main() {}
