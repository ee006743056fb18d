#[derive(Clone, Copy)]
enum Never {}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Order(Never) {}
}

fn main() {}
