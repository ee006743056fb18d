cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Letter {
        A, B, C, D, E, F, G, H, I, J, K, L, M, N, O,
    }
}

fn main() {
    let _ = cyclic_enum::map! { Letter::B => 1 };
}
