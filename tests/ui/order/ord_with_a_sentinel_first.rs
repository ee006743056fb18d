#[derive(Clone, Copy, PartialEq, Eq)]
enum Plain { Anonymous, User, Admin }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Role(Plain): Ord { Anonymous detached, User, Admin }
}

fn main() {}
