cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side { Left, Right }
}

fn main() {
    let _ = cyclic_enum::map! { _ => 0, Side::Left => 1 };
}
