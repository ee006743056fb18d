use core::cmp::Ordering;

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering) {
        Less detached,
        Equal detached,
        Greater detached,
    }
}

fn main() {}
