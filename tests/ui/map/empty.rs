cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side {
        Left,
        Middle,
        Right,
    }
}

fn main() {
    let _ = cyclic_enum::map! {  };
}
