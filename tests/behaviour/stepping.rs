//! Every step, against a walk along a plain list.

use std::panic::catch_unwind;

use cyclic_enum::{Cyclic, CyclicExt, cyclic_enum};

use crate::samples::{Of7Detached, Sample};

fn step_counts<E: Cyclic>() -> Vec<isize> {
    let count = isize::try_from(E::COUNT).unwrap();
    let near = |centre: isize| (centre - 4..=centre + 4).flat_map(|steps| [steps, -steps]);
    let extremes = [isize::MIN, isize::MIN + 1, isize::MAX - 1, isize::MAX];
    near(0).chain(near(count)).chain(near(3 * count)).chain(extremes).collect()
}

/// Where `steps` lead from `variant`: wrapping, failing past an end, and stopping there.
fn walk<E: Sample>(variant: E, steps: isize) -> (E, Option<E>, E) {
    let (ring, place) = variant.listed_ring();
    let (target, len) = (place as i128 + steps as i128, ring.len() as i128);
    let at = |place: i128| ring.get(usize::try_from(place).ok()?).copied();
    (at(target.rem_euclid(len)).unwrap(), at(target), at(target.clamp(0, len - 1)).unwrap())
}

/// How often `steps` from `variant` pass from the last variant to the first.
fn laps<E: Sample>(variant: E, steps: isize) -> isize {
    E::LISTED_CHAIN.iter().position(|&listed| listed == variant).map_or(0, |place| {
        let target = place as i128 + steps as i128;
        target.div_euclid(E::LISTED_CHAIN.len() as i128).try_into().unwrap()
    })
}

/// Checks the fifteen items: the inherent ones of a concrete type, or the trait's of a generic one.
macro_rules! check_the_fifteen {
    ($E:ident) => {{
        let listed = $E::listed();
        assert_eq!($E::ALL[..], listed);
        assert_eq!($E::COUNT, listed.len());
        assert_eq!(Some(&$E::FIRST), $E::LISTED_CHAIN.first());
        assert_eq!(Some(&$E::LAST), $E::LISTED_CHAIN.last());
        assert_eq!($E::from_index(listed.len()), None);
        assert_eq!($E::from_index(usize::MAX), None);
        assert_eq!($E::from_name("Nobody"), None);

        for (index, &v) in listed.iter().enumerate() {
            let forward = ($E::next(v), $E::checked_next(v), $E::saturating_next(v));
            let back = ($E::prev(v), $E::checked_prev(v), $E::saturating_prev(v));
            assert_eq!((forward, back), (walk(v, 1), walk(v, -1)), "{v:?}");
            for steps in step_counts::<$E>() {
                assert_eq!($E::rotate(v, steps), walk(v, steps).0, "{v:?} by {steps}");
            }

            assert_eq!($E::index(v), index);
            assert_eq!($E::from_index(index), Some(v));

            let derived = format!("{v:?}");
            let identifier = derived.trim_start_matches("Reordered(").trim_end_matches(')');
            assert_eq!($E::name(v), identifier);
            assert_eq!($E::from_name(identifier), Some(v));
        }
    }};
}

#[test]
fn inherent_items_follow_the_list() {
    for_each_sample!(E => check_the_fifteen!(E));
}

#[test]
fn trait_items_follow_the_list() {
    fn check<E: Sample>() {
        check_the_fifteen!(E);
        assert_eq!(E::CHAIN, E::LISTED_CHAIN);
        assert!(E::listed().into_iter().map(E::name).eq(E::NAMES.iter().copied()));
    }
    for_each_sample!(E => check::<E>());
}

#[test]
fn steps_of_the_extension_follow_the_list() {
    fn check<E: Sample>(v: E) {
        assert_eq!(v.on_chain(), E::LISTED_CHAIN.contains(&v));

        let (mut advanced, mut retreated) = (v, v);
        advanced.advance();
        retreated.retreat();
        assert_eq!((advanced, retreated), (walk(v, 1).0, walk(v, -1).0));

        if let Some(next) = walk(v, 1).1 {
            assert_eq!((v.strict_next(), next.strict_prev()), (next, v));
        }
        for steps in step_counts::<E>() {
            let (wrapped, checked, saturated) = walk(v, steps);
            assert_eq!(v.rotate_with_carry(steps), (wrapped, laps(v, steps)), "{v:?} by {steps}");
            assert_eq!(v.checked_step(steps), checked, "{v:?} by {steps}");
            assert_eq!(v.saturating_step(steps), saturated, "{v:?} by {steps}");
        }
    }
    for_each_sample!(E => E::listed().into_iter().for_each(check));
}

#[test]
fn distances_count_the_steps() {
    fn check<E: Sample>(from: E) {
        let (mut ring, place) = from.listed_ring();
        ring.rotate_left(place);
        for to in E::listed() {
            let forward = ring.iter().position(|&variant| variant == to);
            let shortest = forward.map(|forward| {
                let ways = [forward as i128, forward as i128 - ring.len() as i128];
                isize::try_from(ways.into_iter().min_by_key(|way| way.abs()).unwrap()).unwrap()
            });
            assert_eq!(from.distance_to(to), forward, "{from:?} to {to:?}");
            assert_eq!(from.shortest_rotation_to(to), shortest, "{from:?} to {to:?}");
        }
    }
    for_each_sample!(E => E::listed().into_iter().for_each(check));
}

#[test]
fn searches_try_the_chain_nearest_first_and_the_start_last() {
    fn check<E: Sample>(from: E) {
        let (mut forward, mut back) = (E::LISTED_CHAIN.to_vec(), E::LISTED_CHAIN.to_vec());
        if let Some(place) = E::LISTED_CHAIN.iter().position(|&variant| variant == from) {
            forward.rotate_left(place + 1);
            back.rotate_left(place);
        }
        back.reverse();

        let mut tried = Vec::new();
        let mut refuse = |variant| {
            tried.push(variant);
            false
        };
        assert_eq!((from.next_where(&mut refuse), from.prev_where(&mut refuse)), (None, None));
        assert_eq!(tried, [&forward[..], &back].concat());

        let passes = |variant: E| variant.index() % 3 == 1;
        assert_eq!(from.next_where(passes), forward.into_iter().find(|&v| passes(v)));
        assert_eq!(from.prev_where(passes), back.into_iter().find(|&v| passes(v)));
    }
    for_each_sample!(E => E::listed().into_iter().for_each(check));
}

#[test]
fn strict_steps_panic_with_the_enum_and_the_variant() {
    use Of7Detached::{First, More, X};
    let message = |step: fn() -> Of7Detached| -> String {
        *catch_unwind(step).unwrap_err().downcast().unwrap()
    };
    assert_eq!(
        [
            message(|| More.strict_next()),
            message(|| First.strict_prev()),
            message(|| X.strict_next()),
            message(|| X.strict_prev()),
        ],
        [
            "`Of7Detached::More` has no next variant: it is the last of the chain",
            "`Of7Detached::First` has no previous variant: it is the first of the chain",
            "`Of7Detached::X` has no next variant: it is detached",
            "`Of7Detached::X` has no previous variant: it is detached",
        ],
    );
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Heading { East after North, West after South, South after East, North }

    #[derive(Clone, Copy)]
    enum Turn -> offset: isize { Left => -1, Right => 1, HardLeft => -2 }
}

#[test]
fn every_inherent_method_is_const() {
    use Heading::{East, North, South, West};
    const STEPS: [Heading; 7] = [
        West.next(),
        North.prev(),
        West.saturating_next(),
        North.saturating_prev(),
        North.rotate(Turn::HardLeft.offset()),
        North.rotate(Turn::Left.offset()),
        North.rotate(6),
    ];
    const OPTIONS: [Option<Heading>; 4] = [
        North.checked_next(),
        North.checked_prev(),
        Heading::from_index(South.index()),
        Heading::from_name(West.name()),
    ];
    assert_eq!(STEPS, [North, West, West, North, South, West, South]);
    assert_eq!(OPTIONS, [Some(East), None, Some(South), Some(West)]);
    assert_eq!(North.shortest_rotation_to(South), Some(2));
}

#[test]
fn the_const_forms_on_request_follow_the_list() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        enum Gain:
            Inherent(
                checked_step, saturating_step, distance_to, shortest_rotation_to, rotate_with_carry as shift,
                on_chain, ..
            )
        {
            X8 after X4, Auto detached, X1, X4 after X2, X2 after X1,
        }
    }
    use Gain::{Auto, X1, X2, X4, X8};

    const STEPS: [Option<Gain>; 3] =
        [X2.checked_step(2), X2.checked_step(-2), Auto.checked_step(0)];
    const STOPPED: [Gain; 3] =
        [X2.saturating_step(9), X4.saturating_step(-9), Auto.saturating_step(1)];
    const DISTANCES: [Option<usize>; 2] = [X4.distance_to(X2), X4.distance_to(Auto)];
    const REST: (Option<isize>, (Gain, isize), bool, Gain) =
        (X1.shortest_rotation_to(X8), X1.shift(-5), Auto.on_chain(), X8.next());
    assert_eq!((STEPS, STOPPED), ([Some(X8), None, Some(Auto)], [X8, X1, Auto]));
    assert_eq!((DISTANCES, REST), ([Some(3), None], (Some(-1), (X8, -2), false, X1)));
}

#[test]
fn the_dots_keep_no_form_that_is_on_request() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Lane: Inherent(next as outward, ..) { Inner, Outer }
    }
    impl Lane {
        fn distance_to(self, other: Self) -> f32 {
            3.5 * f32::from((self as u8).abs_diff(other as u8))
        }
    }
    assert_eq!(Lane::Inner.outward().distance_to(Lane::Inner).to_string(), "3.5");
}
