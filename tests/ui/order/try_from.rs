#[derive(Clone, Copy)]
enum Ordering {
    Less,
    Equal,
    Greater,
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(Ordering): TryFrom<i8> {
        Less,
        Equal,
        Greater,
    }
}

fn main() {}
