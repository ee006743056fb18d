cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side { Left, Right }
}

fn main() {
    let _ = cyclic_enum::set![Side::Left] - Side::Left;
}
