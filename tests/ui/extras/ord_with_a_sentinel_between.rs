cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum Role: Ord { Admin after User, Anonymous detached, User }
}

fn main() {}
