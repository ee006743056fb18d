use core::cmp::Ordering;

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering): TryFrom<i8> {
        Less,
        Equal,
        Greater,
    }
}

fn main() {}
