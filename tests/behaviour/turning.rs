//! Opposites, and whole sets and maps moved along the chain, against a walk along a plain list.

use cyclic_enum::{CyclicExt, Set, cyclic_enum, cyclic_order};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::samples::Sample;

fn check_from_iter<E: Sample>(ends: [Index; 2], taken: [usize; 2]) {
    let [first, last] = ends.map(|end| *end.get(&E::listed()));
    for mut variants in [first.through(last), first.lap(), E::iter()] {
        for _ in 0..2 {
            let members: Vec<E> = variants.clone().collect();
            let expected = E::listed().into_iter().filter(|variant| members.contains(variant));
            assert!(Set::<E>::from(variants.clone()).iter().eq(expected), "{variants:?}");
            variants.nth(taken[0]);
            variants.nth_back(taken[1]);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_set_from_a_range_has_what_the_range_yields(ends: [Index; 2], taken in [0..70_usize, 0..3]) {
        for_each_sample!(E => check_from_iter::<E>(ends, taken));
    }
}

#[test]
fn the_opposite_is_half_a_lap_away() {
    fn check<E: Sample>() {
        for variant in E::listed() {
            let (ring, place) = variant.listed_ring();
            assert_eq!(variant.opposite(), ring[(place + ring.len() / 2) % ring.len()]);
        }
    }
    for_each_sample!(E => check::<E>(); Of2 Of3InOrder Of8 Of9 Of64 Of65Detached Of256 Of257Detached Reordered);
}

#[test]
fn an_enum_an_order_and_a_kind_may_have_a_const_opposite() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Way: Inherent(opposite, ..) { Up, Down after Right, Left after Down, Right after Up, Stay detached }

        enum Move as MoveKind: Inherent(opposite as undo) { Push(()), Pop }
    }
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Pairs(Way): Inherent(opposite) { Up, Down, Left, Right, Stay detached }
    }
    assert_eq!(const { [Way::Up.opposite(), Way::Stay.opposite()] }, [Way::Down, Way::Stay]);
    assert_eq!(const { Pairs(Way::Up).opposite().0 }, Way::Left);
    assert_eq!(const { Move::Push(()).kind().undo() }, Move::Pop.kind());
}
