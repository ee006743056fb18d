//! `Set`, against a `BTreeSet` of indices.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, RandomState};

use cyclic_enum::{Cyclic, CyclicExt, Set, cyclic_enum, set};
use rand::Rng;
use rand::rngs::SmallRng;
use seq_macro::seq;
use static_assertions::assert_eq_size;

use crate::iter::consume_alike;
use crate::samples::{Day, Of1, Of8, Of9, Of64, Of65, Of257, Sample, seeded};

type Model = BTreeSet<usize>;

fn members<E: Sample>(model: &Model) -> Vec<E> {
    let listed = E::listed();
    model.iter().map(|&index| listed[index]).collect()
}

/// Anything from empty to full.
fn random_set<E: Sample>(random: &mut SmallRng) -> (Set<E>, Model) {
    let density = [0.0, 0.01, 0.1, 0.5, 0.95, 1.0][random.random_range(0..6)];
    let model = (0..E::COUNT).filter(|_| random.random_bool(density)).collect();
    (members(&model).into_iter().collect(), model)
}

#[track_caller]
fn assert_same<E: Sample>(set: Set<E>, model: &Model) {
    let members = members::<E>(model);
    assert_eq!(set.iter().collect::<Vec<_>>(), members);
    assert_eq!((set.len(), set.is_empty()), (model.len(), model.is_empty()));
    assert_eq!((set.first(), set.last()), (members.first().copied(), members.last().copied()));
}

#[test]
fn changes_follow_the_model() {
    fn check<E: Sample>(random: &mut SmallRng) {
        let (mut set, mut model, listed) = (Set::<E>::new(), Model::new(), E::listed());
        for _ in 0..1_000 {
            let index = random.random_range(0..listed.len());
            let variant = listed[index];
            assert_eq!(set.contains(variant), model.contains(&index));
            match random.random_range(0..200) {
                0 => (set.clear(), model.clear()).0,
                1..70 => assert_eq!(set.insert(variant), model.insert(index)),
                70..130 => assert_eq!(set.remove(variant), model.remove(&index)),
                130..140 => (set.extend([variant, listed[0]]), model.extend([index, 0])).0,
                _ => {
                    set.toggle(variant);
                    model = &model ^ &Model::from([index]);
                }
            }
            assert_same(set, &model);
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn operators_and_comparisons_follow_the_model() {
    fn check<E: Sample>(random: &mut SmallRng) {
        let everything: Model = (0..E::listed().len()).collect();
        assert_same(Set::<E>::all(), &everything);
        assert_same(Set::<E>::default(), &Model::new());

        let hasher = RandomState::new();
        for _ in 0..200 {
            let ((a, a_model), (b, b_model)) = (random_set::<E>(random), random_set(random));
            assert_same(a | b, &(&a_model | &b_model));
            assert_same(a & b, &(&a_model & &b_model));
            assert_same(a ^ b, &(&a_model ^ &b_model));
            assert_same(a - b, &(&a_model - &b_model));
            assert_same(!a, &(&everything - &a_model));

            let mut assigned = [a; 4];
            assigned[0] |= b;
            assigned[1] &= b;
            assigned[2] ^= b;
            assigned[3] -= b;
            assert_eq!(assigned, [a | b, a & b, a ^ b, a - b]);

            assert_eq!(a.is_subset(&b), a_model.is_subset(&b_model));
            assert_eq!(a.is_superset(&b), a_model.is_superset(&b_model));
            assert_eq!(a.is_disjoint(&b), a_model.is_disjoint(&b_model));
            assert_eq!(a == b, a_model == b_model);
            assert_eq!((a.cmp(&b), a < b), (a_model.cmp(&b_model), a_model < b_model));
            if let Some(&last) = a_model.last() {
                assert!(a - Set::from(E::listed()[last]) < a, "a prefix comes first");
            }
            assert_eq!(hasher.hash_one(a) == hasher.hash_one(b), a_model == b_model);
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn iterating_from_a_variant_goes_round_the_chain_and_then_through_the_detached() {
    fn check<E: Sample>(random: &mut SmallRng) {
        for _ in 0..60 {
            let ((set, model), mut order) = (random_set::<E>(random), E::listed());
            let start = random.random_range(0..order.len());
            let iter = set.iter_from(order[start]);
            if start < E::LISTED_CHAIN.len() {
                order[..E::LISTED_CHAIN.len()].rotate_left(start);
            }
            order.retain(|variant| model.contains(&variant.listed_index()));
            consume_alike(iter, order.into_iter(), random, |_, _| {});
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn the_const_operations_follow_the_model() {
    let random = &mut seeded();
    for_each_sample!(E => {
        const NONE: Set<E> = Set::all().complement();
        assert_same(NONE, &Model::new());

        let everything: Model = (0..E::listed().len()).collect();
        for _ in 0..100 {
            let ((a, a_model), (b, b_model)) = (random_set::<E>(random), random_set(random));
            assert_same(a.union(b), &(&a_model | &b_model));
            assert_same(a.intersection(b), &(&a_model & &b_model));
            assert_same(a.symmetric_difference(b), &(&a_model ^ &b_model));
            assert_same(a.difference(b), &(&a_model - &b_model));
            assert_same(a.complement(), &(&everything - &a_model));
        }
    });
}

#[test]
fn a_parameter_can_take_a_variant_or_a_set() {
    fn count(days: impl Into<Set<Day>>) -> usize {
        days.into().len()
    }
    assert_eq!([count(Day::Mon), count([Day::Mon, Day::Tue]), count(Set::all())], [1, 2, 7]);
}

#[test]
fn a_member_of_the_literal_may_have_a_cfg() {
    const USUAL: Set<Day> = set![
        #[cfg(any())]
        Day::Gone,
        #[cfg(all())]
        Day::Sat,
        Day::Sun
    ];
    const COMPUTED: Set<Day> = set![
        Day::Fri.next(),
        #[cfg(any())]
        gone.next(),
        #[cfg(all())]
        Day::ALL[6],
    ];
    const NONE: Set<Day> = set![
        #[cfg(any())]
        Day::Mon
    ];
    let weekend = Set::from([Day::Sat, Day::Sun]);
    assert_eq!([USUAL, COMPUTED, NONE], [weekend, weekend, Set::new()]);

    let borrowed = &Day::Sat;
    assert_eq!(set![borrowed, Day::Sun], weekend);

    seq!(N in 0..127 {
        let many = set![#(#[cfg(all())] Of257::A~N, #[cfg(any())] Of257::B~N,)*];
        let computed = set![#(Of257::ALL[N], Of257::ALL[N].rotate(127),)*];
    });
    assert_eq!((many.len(), computed.len()), (127, 254));
}

#[test]
fn the_iterator_runs_from_both_ends() {
    fn check<E: Sample>(random: &mut SmallRng) {
        for _ in 0..50 {
            let (set, model) = random_set::<E>(random);
            assert!((&set).into_iter().eq(members::<E>(&model)));
            consume_alike(set.into_iter(), members(&model).into_iter(), random, |_, _| {});
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn stepping_agrees_with_a_search_of_the_chain() {
    fn check<E: Sample>(random: &mut SmallRng) {
        for _ in 0..15 {
            let (set, _) = random_set::<E>(random);
            for v in E::listed() {
                assert_eq!(set.next(v), v.next_where(|x| set.contains(x)), "{v:?} in {set:?}");
                assert_eq!(set.prev(v), v.prev_where(|x| set.contains(x)), "{v:?} in {set:?}");

                let (ring, place) = v.listed_ring();
                let later = ring[place + 1..].iter().find(|&&x| set.contains(x));
                let earlier = ring[..place].iter().rfind(|&&x| set.contains(x));
                assert_eq!(set.checked_next(v), later.copied(), "{v:?} in {set:?}");
                assert_eq!(set.checked_prev(v), earlier.copied(), "{v:?} in {set:?}");
            }
        }
        for &v in E::LISTED_CHAIN {
            assert_eq!((Set::from([v]).next(v), Set::from([v]).prev(v)), (Some(v), Some(v)));
            assert_eq!((Set::new().next(v), Set::new().prev(v)), (None, None));
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn the_literal_is_const_at_any_size() {
    const NONE: Set<Day> = set![];
    const WEEKEND: Set<Day> = set![Day::Sun, Day::Fri.next(), Day::Sun,];
    assert_eq!(format!("{NONE:?} {WEEKEND:?} {:?}", WEEKEND.iter()), "{} {Sat, Sun} [Sat, Sun]");

    for_each_sample!(E => for v in E::listed() {
        assert_same(set![v, E::FIRST], &Model::from([0, v.listed_index()]));
    });
}

#[test]
fn generic_code_needs_only_the_cyclic_bound() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Enabled<E: Cyclic>(Set<E>);

    fn on_another_thread<E: Cyclic>() -> usize {
        let (set, iter) = (!const { Set::<E>::new() }, const { Set::<E>::all() }.iter());
        std::thread::scope(|scope| scope.spawn(|| set.len() + iter.len()).join().unwrap())
    }
    assert_eq!(on_another_thread::<Day>(), 14);
    assert_eq!(format!("{:?}", Enabled(set![Day::Mon])), "Enabled({Mon})");
}

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Sparse { A = 1000, B = -5 }
}

macro_rules! assert_set_sizes {
    ($($count:literal => $bytes:literal),*) => {$(
        const _: () = {
            seq!(N in 0..$count { cyclic_enum! { #[derive(Clone, Copy)] enum Counted { #(V~N,)* } } });
            assert_eq_size!(Set<Counted>, [u8; $bytes]);
        };
    )*};
}
assert_set_sizes!(16 => 2, 17 => 4, 32 => 4, 33 => 8);
assert_eq_size!(u8, Set<Sparse>, Set<Of1>, Set<Of8>);
assert_eq_size!(u16, Set<Of9>);
assert_eq_size!(u64, Set<Of64>);
assert_eq_size!([u64; 2], Set<Of65>);
assert_eq_size!([u64; 5], Set<Of257>);
assert_eq_size!([u32; 2], cyclic_enum::Map<Sparse, u32>);
