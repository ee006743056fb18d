#[derive(Clone, Copy)]
enum Suit {
    Clubs,
    Spades,
    Hearts,
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Long(Suit) { Clubs, detached, Spades, Hearts }
}

fn main() {}
