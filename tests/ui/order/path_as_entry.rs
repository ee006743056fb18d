use core::cmp::Ordering;

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering) {
        Less,
        Ordering::Equal,
        Ordering::Greater,
    }
}

fn main() {
    let _ = Verdict::FIRST;
}
