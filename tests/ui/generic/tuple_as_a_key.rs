cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Suit { Club, Heart }
}

struct Hand(cyclic_enum::Map<(Suit, Suit), u8>);

fn main() {}
