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
/// `#[cfg]`. If one does, keep the keys to the form `Side::Left` or `Order(Side::Left)`: with other
/// keys, a map that has attributes is limited to about 60 entries.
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
        $crate::__cyclic_read_entries! {
            unread: { $($entries)* } attributes: [] read: [] unsearched: [$($entries)*]
        }
    };
}

/// Reads the entries of `map!`, in one step if it can, so that their number does not matter.
///
/// An expression may itself start with an attribute, so no one pattern can take both attributes and
/// keys of every form. Only a map that has both is read one entry at a time.
///
/// ```text
/// unread: { Side::ALL[0] => 5, Side::ALL[1] => 6 } attributes: [] read: []
/// unsearched: [Side::ALL[0] => 5, Side::ALL[1] => 6]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_entries {
    // The two usual forms of key, with or without attributes.
    (
        unread: { $($(#$attribute:tt)* $($segment:ident)::+ => $value:expr),* $(,)? }
        attributes: [] read: [$($read:tt)*] $(unsearched: $tokens:tt)?
    ) => {
        $crate::__cyclic_map! { $($read)* $({ attributes: [$(#$attribute)*] key: $($segment)::+, value: $value })* }
    };
    (
        unread: { $($(#$attribute:tt)* $($segment:ident)::+ ($($argument:tt)*) => $value:expr),* $(,)? }
        attributes: [] read: [] unsearched: $tokens:tt
    ) => {
        $crate::__cyclic_map! {
            $({ attributes: [$(#$attribute)*] key: $($segment)::+($($argument)*), value: $value })*
        }
    };

    // Keys of any form can be read at once if there is no `#` among the tokens.
    (unread: $entries:tt attributes: [] read: [] unsearched: $tokens:tt) => {{
        $crate::__cyclic_if_among! {
            token: # among: $tokens dollar: $
            then: { $crate::__cyclic_read_entries! { unread: $entries attributes: [] read: [] } }
            else: { $crate::__cyclic_read_entries! { without_attributes: $entries } }
        }
    }};
    (without_attributes: { $($key:expr => $value:expr),* $(,)? }) => {
        $crate::__cyclic_map! { $({ attributes: [] key: $key, value: $value })* }
    };

    // Otherwise each attribute takes a step, and so does each entry.
    (unread: { #$attribute:tt $($unread:tt)* } attributes: [$($attributes:tt)*] read: $read:tt) => {
        $crate::__cyclic_read_entries! { unread: { $($unread)* } attributes: [$($attributes)* #$attribute] read: $read }
    };
    (unread: { $key:expr => $value:expr $(, $($unread:tt)*)? } attributes: $attributes:tt read: [$($read:tt)*]) => {
        $crate::__cyclic_read_entries! {
            unread: { $($($unread)*)? } attributes: []
            read: [$($read)* { attributes: $attributes key: $key, value: $value }]
        }
    };

    ($($mistake:tt)*) => {
        $crate::__private::compile_error!("`map!` takes `Enum::Variant => value,` for each variant")
    };
}

/// Gives the map. The keys are checked in a const argument, because `cargo check` does not evaluate a
/// `const` block.
///
/// ```text
/// { attributes: [] key: Side::Left, value: 5 } { attributes: [] key: Side::Right, value: 6 }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_map {
    () => {
        $crate::__private::compile_error!("`map!` needs `Enum::Variant => value,` for each variant")
    };
    ($({ attributes: [$($attribute:tt)*] key: $key:expr, value: $value:expr })+) => {
        $crate::__cyclic_map! {
            keys: {
                use $crate::__private::HasChain as _;
                [$($($attribute)* $key.__cyclic_links()),+]
            }
            values: [$($($attribute)* $value),+]
        }
    };
    // Both copies of the keys have the same spans, so rustc reports a mistake in them only once.
    (keys: $keys:tt values: $values:tt) => {
        $crate::__private::map_of::<_, _, { $crate::__private::check_keys($keys) }>(
            const { $crate::__private::key_indices($keys) },
            $values,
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
