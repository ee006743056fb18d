//! `Map`, against a `BTreeMap` keyed by index.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use cyclic_enum::{Cyclic, Map, cyclic_enum, map};
use rand::Rng;
use rand::rngs::SmallRng;
use seq_macro::seq;
use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any};

use crate::iter::consume_alike;
use crate::samples::{Day, Of257, Sample, seeded};

assert_eq_size!(Map<Of257, u16>, [u16; 257]);
assert_eq_size!(Map<Day, ()>, ());
assert_impl_all!(Map<Day, u8>: Copy, Send, Sync);
assert_impl_all!(map::Iter<'_, Day, u8>: Clone, Send, Sync);
assert_impl_all!(map::IterMut<'_, Day, u8>: Send, Sync);
assert_impl_all!(map::IntoIter<Day, u8>: Send, Sync);
assert_not_impl_any!(Map<Day, Rc<u8>>: Copy, Send, Sync);

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Side { Right after Middle, Left, Middle after Left }
}

type Model = BTreeMap<usize, u32>;

fn pairs<E: Sample>(model: &Model) -> Vec<(E, u32)> {
    E::listed().into_iter().zip(model.values().copied()).collect()
}

#[test]
fn changes_and_comparisons_follow_the_model() {
    fn check<E: Sample>(random: &mut SmallRng) {
        let (listed, hasher) = (E::listed(), RandomState::new());
        let mut map = Map::<E, u32>::default();
        let mut model: Model = (0..listed.len()).map(|index| (index, 0)).collect();
        for _ in 0..100 {
            let (old_map, old_model) = (map.clone(), model.clone());
            let (index, number) = (random.random_range(0..listed.len()), random.random_range(0..9));
            match random.random_range(0..5) {
                4 => {
                    let entries = [(index, 99), (0, number), (index, number + 1)];
                    map.extend(entries.map(|(index, value)| (listed[index], value)));
                    model.extend(entries);
                }
                0 => {
                    map[listed[index]] = number;
                    model.insert(index, number);
                }
                1 => {
                    map.values_mut().chain(model.values_mut()).for_each(|value| *value ^= number);
                }
                2 => {
                    for (_, value) in (&mut map).into_iter().filter(|(v, _)| *v == listed[index]) {
                        *value += number;
                    }
                    model.entry(index).and_modify(|value| *value += number);
                }
                _ => {
                    map = map.map(|v, value| if v == listed[index] { number } else { value + 1 });
                    model = model.into_iter().map(|(key, value)| (key, value + 1)).collect();
                    model.insert(index, number);
                }
            }
            assert_eq!(map[listed[index]], model[&index]);
            assert!(map.values().eq(model.values()) && map.as_slice().iter().eq(model.values()));
            assert!((&map).into_iter().map(|(v, &value)| (v, value)).eq(pairs(&model)));
            assert_eq!(map.cmp(&old_map), model.cmp(&old_model));
            assert_eq!(map.partial_cmp(&old_map), model.partial_cmp(&old_model));
            assert_eq!(map == old_map, model == old_model);
            assert_eq!(hasher.hash_one(&map) == hasher.hash_one(&old_map), model == old_model);
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn the_iterators_run_from_both_ends() {
    fn check<E: Sample>(random: &mut SmallRng) {
        for _ in 0..20 {
            let mut map = Map::from_fn(E::listed_index);
            let mut model: Vec<_> = E::listed().into_iter().zip(0..).collect();
            consume_alike(map.iter(), model.iter().map(|(v, n)| (*v, n)), random, |ours, model| {
                assert!(ours.clone().eq(model.clone()));
            });
            consume_alike(
                map.iter_mut(),
                model.iter_mut().map(|(v, n)| (*v, n)),
                random,
                |_, _| {},
            );
            consume_alike(map.into_iter(), model.into_iter(), random, |_, _| {});
        }
    }
    for_each_sample!(E => check::<E>(&mut seeded()));
}

#[test]
fn debug_shows_identifiers_and_what_is_left() {
    fn rest(mut iter: impl Iterator + std::fmt::Debug) -> String {
        iter.next();
        format!("{iter:?}")
    }
    let mut map = Map::from_fn(Side::index);
    assert_eq!(format!("{map:?}"), "{Left: 0, Middle: 1, Right: 2}");
    let rests = [rest(map.iter()), rest(map.iter_mut()), rest(map.into_iter())];
    assert_eq!(rests, ["[(Middle, 1), (Right, 2)]"; 3]);
}

/// Each value is a clone of one `Rc`, whose count shows any that is leaked or dropped twice.
#[test]
fn every_value_is_dropped_once() {
    let token = Rc::new(());
    let full = || Map::<Day, _>::from_fn(|_| Rc::clone(&token));
    let until_thursday = |day, value| if day == Day::Thu { panic!("midway") } else { value };

    let map = full();
    assert_eq!(Rc::strong_count(&token), 8);
    drop(map);

    let from_fn = || Map::from_fn(|day| until_thursday(day, Rc::clone(&token)));
    assert!(catch_unwind(AssertUnwindSafe(from_fn)).is_err());
    assert!(catch_unwind(AssertUnwindSafe(|| full().map(until_thursday))).is_err());
    assert_eq!(Rc::strong_count(&token), 1);

    let mut half_used = full().into_iter();
    drop((half_used.next(), half_used.nth_back(1)));
    assert_eq!(Rc::strong_count(&token), 5);
    drop(half_used);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn values_need_no_trait() {
    struct Opaque(&'static str);
    const WORDS: Map<Side, Opaque> =
        map! { Side::Middle => Opaque("m"), Side::Right => Opaque("r"), Side::Left => Opaque("l") };
    assert_eq!(WORDS.map(|_, word| word.0).as_slice(), ["l", "m", "r"]);
    assert_eq!(Map::<Day, ()>::from_fn(|_| ()).into_iter().len(), 7);
}

#[test]
fn the_literal_takes_keys_in_any_order() {
    macro_rules! check {
        ($($a:ident $b:ident $c:ident,)*) => {$(
            let map = map! { Side::$a => Side::$a, Side::$b => Side::$b, Side::$c => Side::$c };
            assert_eq!(map.as_slice(), [Side::Left, Side::Middle, Side::Right]);
        )*};
    }
    check! {
        Left Middle Right, Left Right Middle, Middle Left Right,
        Middle Right Left, Right Left Middle, Right Middle Left,
    }

    macro_rules! forwarded {
        ($($key:expr),*) => { map! { $($key => $key),* } };
    }
    let large = seq!(N in 0..127 {
        forwarded!(Of257::More, #(Of257::B~N,)* Of257::First, #(Of257::A~N,)* Of257::Last)
    });
    assert_eq!(large.as_slice(), Of257::listed());
}

const CENTRE: Side = Side::Middle;
impl Side {
    const BYTES: Map<Self, &'static [u8]> = map! {
        #[cfg(any())]
        Self::Gone => missing(),
        <Self as Cyclic>::LAST => b"right",
        #[cfg(any())]
        Self::FIRST.next() => missing() + 1,
        #[cfg(test)]
        CENTRE.prev() => b"left",
        CENTRE => b"",
    };
}

#[test]
fn the_literal_takes_any_constant_key_and_cfg() {
    const EMPTY: Map<Side, String> =
        map! { Side::Right => String::new(), CENTRE => String::new(), Side::Left => String::new() };
    assert_eq!(Side::BYTES.as_slice(), [&b"left"[..], b"", b"right"]);
    assert_eq!(EMPTY, Map::default());
}

#[test]
fn the_literal_evaluates_each_value_once_in_order_and_may_leave_early() {
    let (token, mut log) = (Rc::new(()), Vec::new());
    let mut build = |middle: Option<&str>| {
        let mut value = |text: &str| {
            log.push(text.to_owned());
            (text.to_owned(), Rc::clone(&token))
        };
        Some(map! {
            Side::Right => value("r"),
            #[cfg(any())]
            Side::Left => value("never"),
            Side::Middle => value(middle?),
            #[cfg(test)]
            Side::Left => if middle == Some("") { return None } else { value("l") },
        })
    };
    assert_eq!(build(Some("m")).unwrap().map(|_, value| value.0).as_slice(), ["l", "m", "r"]);
    assert!(build(None).is_none() && build(Some("")).is_none());
    assert_eq!(log, ["r", "m", "l", "r", "r", ""]);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn a_struct_derives_over_maps_and_sets_of_any_enum() {
    mod private {
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub enum Lamp { #[default] Red, Green }
        }
    }
    #[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
    struct Panel<E: Cyclic, V> {
        levels: Map<E, V>,
        lit: cyclic_enum::Set<E>,
    }
    let panel = Panel::<private::Lamp, u8>::default();
    assert_eq!(format!("{:?}", panel.clone()), "Panel { levels: {Red: 0, Green: 0}, lit: {} }");
}

#[test]
fn a_constant_can_read_a_map() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Side { Right after Left, Left }
    }
    const PINS: Map<Side, u8> = map! { Side::Right => 6, Side::Left => 5 };
    const RIGHT: u8 = PINS.as_array()[Side::Right.index()];
    assert_eq!((RIGHT, PINS.as_array()), (6, &[5, 6]));
}

#[test]
fn a_last_underscore_is_evaluated_for_each_key_not_listed() {
    let mut count = 0;
    let mut next = || {
        count += 1;
        count
    };
    let copied = map! { Day::Sun => next(), Day::Tue => next(), _ => next() };
    assert_eq!(copied.as_slice(), [3, 2, 4, 5, 6, 7, 1]);

    let moved = map! { Day::Sat.prev() => next().to_string(), _ => next().to_string(), };
    assert_eq!(moved.as_slice(), ["9", "10", "11", "12", "8", "13", "14"]);

    let gated = map! { #[cfg(any())] Side::Left => 1, #[cfg(test)] CENTRE.next() => 2, _ => 0 };
    let unused = map! { Side::Left => 1, Side::Middle => 2, Side::Right => 3, _ => next() };
    assert_eq!((gated.as_slice(), unused.as_slice(), count), (&[0, 0, 2][..], &[1, 2, 3][..], 14));
}

#[test]
fn an_underscore_alone_takes_its_types_from_the_caller() {
    fn blank<V: Default>() -> Map<Side, V> {
        map! { _ => V::default() }
    }
    const EIGHTS: Map<Day, u8> = map! { _ => 8 };
    let nothing: Map<Side, Option<String>> = map! { _ => None };
    assert_eq!((EIGHTS.as_slice(), nothing), (&[8; 7][..], blank()));
}

#[test]
fn an_underscore_may_leave_early_and_loses_no_value() {
    let token = Rc::new(());
    let build = |mut left: u8| {
        Some(
            map! { Day::Sun => Rc::clone(&token), _ => { left = left.checked_sub(1)?; Rc::clone(&token) } },
        )
    };
    assert!(build(5).is_none());
    assert_eq!(Rc::strong_count(&token), 1);
    let map = build(6);
    assert_eq!(Rc::strong_count(&token), 8);
    drop(map);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn an_array_serves_wherever_the_indices_follow_the_declaration() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Fan: RenameAll("lowercase") { #[cfg(any())] Gone detached, Low, High after Low, Off detached }
    }
    const SPEED: Map<Fan, u8> = Map::from_array([50, 100, 0]);
    assert_eq!((SPEED[Fan::High], SPEED[Fan::Off]), (100, 0));
}

#[test]
fn beside_an_underscore_each_value_is_coerced_to_the_type_of_the_map() {
    const BYTES: Map<Side, &[u8]> = map! { Side::Left => &[1, 2], _ => &[] };
    const STEPS: Map<Side, fn(Side) -> Side> = map! { Side::Left => Side::next, _ => |side| side };
    let shown: Map<Side, Box<dyn ToString>> =
        map! { Side::Left => Box::new(1), _ => Box::new("rest") };

    assert_eq!(BYTES.as_slice(), [&[1, 2][..], &[], &[]]);
    assert_eq!(
        STEPS.map(|side, step| step(side)).as_slice(),
        [Side::Middle, Side::Middle, Side::Right]
    );
    assert!(shown.values().map(|value| value.to_string()).eq(["1", "rest", "rest"]));
}

#[test]
fn a_map_that_ends_in_none_needs_no_copy_and_may_learn_its_type_later() {
    const NAMES: Map<Side, Option<String>> = map! { Side::Right => Some(String::new()), _ => None };
    let mut names = map! { Side::Left => None, _ => None, };
    names[Side::Right] = Some(String::new());
    assert_eq!((names.as_slice(), &names), (&[None, None, Some(String::new())][..], &NAMES));
}

#[test]
fn a_none_of_your_own_is_an_ordinary_value() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Parity { None, Even }
    }
    use Parity::{Even, None};
    assert_eq!(map! { Side::Left => Even, _ => None }.as_slice(), [Even, None, None]);
}

#[test]
fn a_const_map_may_borrow_the_result_of_a_call() {
    use std::time::Duration;

    const PAUSES: Map<Side, &Duration> =
        map! { Side::Left => &Duration::from_secs(1), _ => &Duration::ZERO };
    static LIMITS: Map<Side, Option<&Duration>> =
        map! { Side::Right => Some(&Duration::from_secs(2)), _ => None };
    const SHARED: Map<Side, &[Duration]> = map! {
        Side::Middle => &[Duration::from_secs(3)],
        Side::Right | Side::Left => const { &[Duration::from_secs(4)] },
    };

    assert_eq!(PAUSES.map(|_, pause| pause.as_secs()).as_slice(), [1, 0, 0]);
    assert_eq!(LIMITS.as_slice(), [None, None, Some(&Duration::from_secs(2))]);
    assert_eq!(SHARED.map(|_, pauses| pauses[0].as_secs()).as_slice(), [4, 3, 4]);
}
