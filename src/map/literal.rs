//! `map!`, and the `const fn`s behind it.

use core::marker::PhantomData;

use super::methods::Map;
use crate::cyclic::Cyclic;
use crate::cyclic::links::Links;
use crate::cyclic::storage::Storage;
use crate::plan::Plan;
use crate::support::message::{ITEMS_SHOWN, Message};

/// A [`Map`] with the value given for each variant. It works in a `const`.
///
/// The keys are constants of a concrete enum, in any order. One that is missing or repeated is a
/// compile error. Each value is evaluated once, in the order written, and an entry may have a
/// `#[cfg]`.
///
/// ```
/// # use cyclic_enum::{Map, cyclic_enum, map};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Side { Left, Right } }
/// const MOTOR_PIN: Map<Side, u8> = map! { Side::Right => 6, Side::Left => 5 };
/// assert_eq!(MOTOR_PIN[Side::Left], 5);
/// ```
#[macro_export]
macro_rules! map {
    ($($entries:tt)*) => {
        $crate::__cyclic_map_entries! { read: [] attributes: [] unread: { $($entries)* } }
    };
}

/// Takes the body of `map!`, and gives `__cyclic_map` an `([attributes] key, value)` for each entry.
///
/// An expression may itself start with an attribute, so rustc cannot match both in one rule. The
/// first two rules take the usual keys all at once; any others are read an entry at a time.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_map_entries {
    (
        read: [$($read:tt)*] attributes: []
        unread: { $($(#$attribute:tt)* $($segment:ident)::+ => $value:expr),* $(,)? }
    ) => {
        $crate::__cyclic_map! { $($read)* $(([$(#$attribute)*] $($segment)::+, $value))* }
    };
    (read: [] attributes: [] unread: { $($key:tt => $value:expr),+ $(,)? }) => {
        $crate::__cyclic_map! { $(([] $key, $value))* }
    };
    (read: $read:tt attributes: [$($attributes:tt)*] unread: { #$attribute:tt $($unread:tt)* }) => {
        $crate::__cyclic_map_entries! {
            read: $read attributes: [$($attributes)* #$attribute] unread: { $($unread)* }
        }
    };
    (
        read: [$($read:tt)*] attributes: $attributes:tt
        unread: { $key:expr => $value:expr $(, $($unread:tt)*)? }
    ) => {
        $crate::__cyclic_map_entries! {
            read: [$($read)* ($attributes $key, $value)] attributes: [] unread: { $($($unread)*)? }
        }
    };
    ($($mistake:tt)*) => {
        $crate::__private::compile_error!("`map!` takes `Enum::Variant => value,` for each variant")
    };
}

/// Takes the entries, and gives the map.
///
/// The keys are checked in a const argument, because `cargo check` does not evaluate a `const` block.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_map {
    () => {
        $crate::__private::compile_error!("`map!` needs `Enum::Variant => value,` for each variant")
    };
    ($(([$($attribute:tt)*] $key:expr, $value:expr))+) => {
        $crate::__private::map_of::<
            _, _, { $crate::__private::check_keys([$($($attribute)* $key.__cyclic_links()),+]) },
        >(
            const { $crate::__private::key_indices([$($($attribute)* $key.__cyclic_links()),+]) },
            [$($($attribute)* $value),+],
        )
    };
}

/// Stops the build unless each variant is a key exactly once, and returns their number.
#[track_caller]
#[must_use]
pub const fn check_keys<E, const N: usize, const COUNT: usize>(keys: [Links<E>; N]) -> usize
where
    E: Cyclic<__CyclicLayout: Storage<Array<()> = [(); COUNT]>>,
{
    let (plan, mut given, mut keys) = (E::__CYCLIC_PLAN, [false; COUNT], keys.as_slice());
    while let [key, rest @ ..] = keys {
        if given[key.index()] {
            Message::about(plan.type_name)
                .push("`map!` has the key `%` twice; remove one", &[plan.identifier(key.index())])
                .fail();
        }
        given[key.index()] = true;
        keys = rest;
    }
    if N < COUNT {
        report_missing_keys(plan, &given);
    }
    N
}

/// Stops the build. `given` tells, for each index, whether that variant is a key.
#[inline]
#[track_caller]
const fn report_missing_keys(plan: &Plan, given: &[bool]) -> ! {
    let mut message = Message::about(plan.type_name);
    message.push("`map!` has no value for ", &[]);
    let (mut index, mut missing) = (0, 0);
    while index < given.len() {
        if !given[index] {
            if missing < ITEMS_SHOWN {
                let comma = if missing == 0 { "" } else { ", " };
                message.push("%`%`", &[comma, plan.identifier(index)]);
            }
            missing += 1;
        }
        index += 1;
    }
    message.count_unshown(missing);
    message.push("; every variant needs an entry, `Variant => value`", &[]).fail()
}

/// The index of each key, in the order written.
#[derive(Clone, Copy)]
pub struct KeyIndices<E, const N: usize>([u16; N], PhantomData<E>);

#[must_use]
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn key_indices<E: Cyclic, const N: usize>(keys: [Links<E>; N]) -> KeyIndices<E, N> {
    let (mut indices, mut entry) = ([0; N], 0);
    while entry < N {
        indices[entry] = keys[entry].index() as u16;
        entry += 1;
    }
    KeyIndices(indices, PhantomData)
}

/// Sorts the values by the indices of their keys.
///
/// It only swaps them, because `V` may not be `Copy`, and a `const fn` may not drop a value.
#[inline]
#[must_use]
pub const fn map_of<E, V, const N: usize>(keys: KeyIndices<E, N>, mut values: [V; N]) -> Map<E, V>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; N]>>,
{
    let (mut indices, mut entry) = (keys.0, 0);
    while entry < N {
        let index = indices[entry] as usize;
        if entry < index && index < N {
            indices.swap(entry, index);
            values.swap(entry, index);
        } else {
            entry += 1;
        }
    }
    Map { values }
}
