cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum Role: Ord { Anonymous detached, User, Admin }
}

fn main() {}
