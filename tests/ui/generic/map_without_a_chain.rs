#[derive(Clone, Copy)]
enum Side {
    Left,
}

fn main() {
    let _ = cyclic_enum::map! { Side::Left => 1 };
}
