cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side {
        Left,
        Middle,
        Right,
    }
}

fn main() {
    let _ = cyclic_enum::map! { Side::Left => 1, #[cfg(any())] Side::Middle => 2, Side::Right => 3 };
}
