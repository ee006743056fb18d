use core::cmp::Ordering;

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering) {
        Less,
        Equal after Les,
        Greater after Equal,
    }
}

fn main() {}
