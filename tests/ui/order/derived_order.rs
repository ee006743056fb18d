cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    struct Sign(std::cmp::Ordering) { Less, Equal, Greater }
}

fn main() {}
