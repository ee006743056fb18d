//! Opposites, and whole sets and maps moved along the chain, against a walk along a plain list.

use cyclic_enum::{CyclicExt, Map, Set, cyclic_enum, cyclic_order};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::samples::Sample;

/// The usual samples, and more on both sides of each size at which a set gains bytes or a word.
macro_rules! for_each_size {
    ($E:ident => $check:expr) => {
        for_each_sample!($E => $check);
        for_each_sample!($E => $check; Of16 Of17Detached Of32 Of33 Of63 Of66Detached Of128 Of130Detached);
    };
}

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

/// Any number of steps, with the extremes and the small numbers more likely.
fn steps() -> impl Strategy<Value = isize> {
    let extremes = select(&[isize::MIN, isize::MIN + 1, isize::MAX - 1, isize::MAX, 0][..]);
    prop_oneof![
        extremes,
        -3..=3_isize,
        -600..600_isize,
        any::<i64>().prop_map(|steps| steps.try_into().unwrap())
    ]
}

/// Picks the members of a set, which may be nearly empty or nearly full.
fn picks() -> impl Strategy<Value = Vec<bool>> {
    let densities = select(&[0.0, 0.01, 0.2, 0.5, 0.9, 0.99, 1.0][..]);
    densities.prop_flat_map(|density| prop::collection::vec(prop::bool::weighted(density), 257))
}

fn members<E: Sample>(picks: &[bool]) -> Vec<E> {
    E::listed().into_iter().zip(picks).filter(|pair| *pair.1).map(|pair| pair.0).collect()
}

/// The entry of `ring` that is `steps` after the one at `place`.
fn around<E: Copy>(ring: &[E], place: usize, steps: isize) -> E {
    let place = (place as i128 + steps as i128).rem_euclid(ring.len() as i128);
    ring[usize::try_from(place).unwrap()]
}

fn rotated<E: Sample>(variant: E, steps: isize) -> E {
    let (ring, place) = variant.listed_ring();
    around(&ring, place, steps)
}

fn check_set_rotate<E: Sample>(picks: &[bool], steps: isize) {
    let set = Set::from_iter(members::<E>(picks));
    assert_eq!(set.rotate(steps), set.iter().map(|member| rotated(member, steps)).collect());
}

fn check_map_rotate<E: Sample>(steps: isize) {
    struct NoTraits<E>(Box<E>);

    let map = Map::from_fn(|key: E| NoTraits(Box::new(key))).rotate(steps);
    for key in E::listed() {
        assert_eq!(*map[rotated(key, steps)].0, key);
    }
}

/// The members on the chain in the order that a walk from `from` meets them, with the steps to each.
fn walk<E: Sample>(members: &[E], from: E, forward: bool) -> Vec<(usize, E)> {
    let mut chain = E::LISTED_CHAIN.to_vec();
    if !forward {
        chain.reverse();
    }
    let after_from = chain.iter().position(|&variant| variant == from).map_or(0, |place| place + 1);
    chain.rotate_left(after_from);
    (1..).zip(chain).filter(|(_, variant)| members.contains(variant)).collect()
}

fn check_step<E: Sample>(picks: &[bool], from: Index, steps: isize) {
    let (members, from) = (members::<E>(picks), *from.get(&E::listed()));
    let met = walk(&members, from, steps > 0);
    let expected = match steps.unsigned_abs() {
        _ if met.is_empty() => None,
        0 => met.iter().map(|pair| pair.1).find(|&member| member == from),
        count => Some(met[(count - 1) % met.len()].1),
    };
    assert_eq!(Set::from_iter(members).step(from, steps), expected, "from {from:?}");
}

fn check_distance<E: Sample>(picks: &[bool], from: Index) {
    let (members, from) = (members::<E>(picks), *from.get(&E::listed()));
    let nearest = walk(&members, from, true).first().map(|pair| pair.0);
    let expected = nearest.filter(|_| E::LISTED_CHAIN.contains(&from));
    assert_eq!(Set::from_iter(members).distance_to_next(from), expected, "from {from:?}");
}

fn check_nth<E: Sample>(picks: &[bool], skips: &[usize]) {
    let members = members::<E>(picks);
    let (mut ours, mut model) =
        (members.iter().copied().collect::<Set<E>>().iter(), members.into_iter());
    for &skip in skips {
        assert_eq!((ours.nth(skip), ours.len()), (model.nth(skip), model.len()));
    }
    assert_eq!((ours.nth(usize::MAX), ours.next()), (None, None));
}

fn check_wrapping_runs<E: Sample>(picks: &[bool]) {
    let members = members::<E>(picks);
    let are_neighbours = |&a: &E, &b: &E| E::LISTED_CHAIN.windows(2).any(|pair| pair == [a, b]);
    let mut runs: Vec<_> =
        members.chunk_by(are_neighbours).map(|run| (run[0], run[run.len() - 1])).collect();
    let at_the_end = runs.iter().position(|run| Some(&run.1) == E::LISTED_CHAIN.last());
    if let Some(at_the_end @ 1..) = at_the_end.filter(|_| runs[0].0 == E::LISTED_CHAIN[0]) {
        runs[at_the_end].1 = runs[0].1;
        runs.remove(0);
    }
    assert_eq!(Set::from_iter(members).wrapping_runs().collect::<Vec<_>>(), runs);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_set_from_a_range_has_what_the_range_yields(ends: [Index; 2], taken in [0..70_usize, 0..3]) {
        for_each_size!(E => check_from_iter::<E>(ends, taken));
    }

    #[test]
    fn a_set_rotates_as_each_member_does(picks in picks(), steps in steps()) {
        for_each_size!(E => check_set_rotate::<E>(&picks, steps));
    }

    #[test]
    fn each_value_of_a_map_moves_with_its_key(steps in steps()) {
        for_each_size!(E => check_map_rotate::<E>(steps));
    }

    #[test]
    fn a_step_counts_only_the_members(picks in picks(), from: Index, steps in steps()) {
        for_each_size!(E => check_step::<E>(&picks, from, steps));
    }

    #[test]
    fn the_distance_to_the_next_member_counts_every_variant(picks in picks(), from: Index) {
        for_each_size!(E => check_distance::<E>(&picks, from));
    }

    #[test]
    fn runs_at_both_ends_of_the_chain_are_joined(picks in picks()) {
        for_each_size!(E => check_wrapping_runs::<E>(&picks));
    }

    #[test]
    fn nth_skips_members_as_on_a_list(picks in picks(), skips in [0..3_usize, 0..70, 0..140]) {
        for_each_size!(E => check_nth::<E>(&picks, &skips));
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
    let ways = const { [Way::Up.opposite(), Way::Stay.opposite(), Pairs(Way::Up).opposite().0] };
    assert_eq!(ways, [Way::Down, Way::Stay, Way::Left]);
    let undone = const { Move::Push(()).kind().undo() };
    assert_eq!(undone, Move::Pop.kind());
}
