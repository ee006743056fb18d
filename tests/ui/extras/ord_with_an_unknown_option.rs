cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum Size: Ord(derive) { Small, Large }
}

fn main() {}
