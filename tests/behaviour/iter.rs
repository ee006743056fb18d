//! `Iter`, against the iterator of a slice.

use std::fmt::Debug;
use std::iter::FusedIterator;

use cyclic_enum::{Cyclic, CyclicExt, Iter};
use rand::Rng;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;

use crate::samples::{Day, Sample, seeded};

/// Takes the same random steps from both ends of both iterators, until well past the end, and
/// shows `inspect` what is left after each.
pub fn consume_alike<Ours, Model>(
    mut ours: Ours,
    mut model: Model,
    random: &mut SmallRng,
    mut inspect: impl FnMut(&Ours, &Model),
) where
    Ours: DoubleEndedIterator<Item: Debug + PartialEq> + ExactSizeIterator + FusedIterator,
    Model: DoubleEndedIterator<Item = Ours::Item> + ExactSizeIterator,
{
    let mut steps_past_the_end = 0;
    while steps_past_the_end < 3 {
        assert_eq!((ours.len(), ours.size_hint()), (model.len(), model.size_hint()));
        inspect(&ours, &model);
        steps_past_the_end += u8::from(model.len() == 0);

        let n = match random.random_range(0..30) {
            0 => usize::MAX,
            1 => model.len(),
            _ => random.random_range(0..=model.len() / 4 + 1),
        };
        match random.random_range(0..4) {
            0 => assert_eq!(ours.next(), model.next()),
            1 => assert_eq!(ours.next_back(), model.next_back()),
            2 => assert_eq!(ours.nth(n), model.nth(n)),
            _ => assert_eq!(ours.nth_back(n), model.nth_back(n)),
        }
    }
}

fn check_run<E: Sample>(ours: Iter<E>, expected: &[E], random: &mut SmallRng) {
    assert_eq!(ours.clone().collect::<Vec<_>>(), expected);
    let (listed, mut chooser) = (E::listed(), random.clone());
    consume_alike(ours, expected.iter().copied(), random, |ours, model| {
        assert_eq!(ours.clone().count(), model.len());
        assert_eq!(ours.clone().last(), model.clone().next_back());
        for &variant in listed.choose_multiple(&mut chooser, 9) {
            assert_eq!(ours.contains(variant), model.clone().any(|left| left == variant));
        }
    });
}

#[test]
fn iter_lap_and_through_behave_as_slices() {
    fn check<E: Sample>(random: &mut SmallRng) {
        let listed = E::listed();
        for _ in 0..100 {
            let [first, last] = [(); 2].map(|()| *listed.choose(random).unwrap());
            let (mut lap, place) = first.listed_ring();
            lap.rotate_left(place);
            let run_len = lap.iter().position(|&variant| variant == last).map_or(0, |at| at + 1);

            check_run(E::iter(), &listed, random);
            check_run(first.lap(), &lap, random);
            check_run(first.through(last), &lap[..run_len], random);
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn a_run_wraps_over_the_weekend() {
    let run = Day::Fri.through(Day::Mon);
    assert_eq!(format!("{run:?}"), "[Fri, Sat, Sun, Mon]");
    assert!(run.contains(Day::Sun) && !run.contains(Day::Tue));
}

#[test]
fn skipping_everything_leaves_nothing() {
    let mut days = Day::iter();
    assert_eq!((days.nth(usize::MAX), days.next()), (None, None));
}

#[test]
fn generic_code_can_send_share_and_show_it() {
    fn shown(iter: impl Clone + Debug + Send + Sync) -> String {
        format!("{iter:?}")
    }
    fn last_two<E: Cyclic>() -> String {
        shown(E::LAST.prev().through(E::LAST))
    }
    assert_eq!(last_two::<Day>(), "[Sat, Sun]");
}
