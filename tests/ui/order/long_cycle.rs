#[derive(Clone, Copy)]
enum Plain { A, B, C, D, E, F, G, H, I, J, K, L, M, N }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Letter(Plain) {
        A after N,
        B after A,
        C after B,
        D after C,
        E after D,
        F after E,
        G after F,
        H after G,
        I after H,
        J after I,
        K after J,
        L after K,
        M after L,
        N after M,
    }
}

fn main() {}
