cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Sign(std::cmp::Ordering): Bits<u8> { Less, Equal, Greater }
}

fn main() {}
