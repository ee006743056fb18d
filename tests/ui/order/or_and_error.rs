#[derive(Clone, Copy)]
enum Plain { Low, High }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Level(Plain): FromStr(exact, or Low, error: () = |_| ()) { Low, High }
}

fn main() {}
