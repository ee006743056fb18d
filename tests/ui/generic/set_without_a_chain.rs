#[derive(Clone, Copy)]
enum Ordering {
    Less,
}

fn main() {
    let _ = cyclic_enum::set![Ordering::Less];
}
