use cyclic_enum::{CyclicExt, cyclic_enum};
use enum_iterator::{
    Sequence, all, cardinality, first, last, next_cycle, previous_cycle, reverse_all,
};

use super::listed;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Sequence)]
    enum Suit { Club, Diamond, Heart, Spade }
}

#[test]
fn steps() {
    for suit in Suit::ALL {
        assert_eq!((suit.next(), suit.prev()), (next_cycle(&suit), previous_cycle(&suit)));
        assert_eq!(suit.checked_next(), Sequence::next(&suit));
        assert_eq!(suit.checked_prev(), suit.previous());
    }
}

#[test]
fn the_whole_list() {
    assert_eq!(listed(Suit::iter()), listed(all()));
    assert_eq!(listed(Suit::iter().rev()), listed(reverse_all()));
    assert_eq!((Some(Suit::FIRST), Some(Suit::LAST)), (first(), last()));
    assert_eq!((Some(Suit::FIRST), Some(Suit::LAST)), (Suit::first(), Suit::last()));
    assert_eq!([Suit::COUNT; 2], [cardinality::<Suit>(), Suit::CARDINALITY]);
}
