#[derive(Clone, Copy)]
enum Suit {
    Clubs,
    Spades,
    Hearts,
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Long(Suit) { #[cfg(all())] Clubs, Spades, #[cfg(all())] Clubs, Hearts }
}

fn main() {}
