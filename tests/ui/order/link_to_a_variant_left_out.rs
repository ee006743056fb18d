#[derive(Clone, Copy)]
enum Ordering {
    Less,
    Equal,
    Greater,
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering) {
        Less,
        Greater after Equal,
    }
}

fn main() {}
