//! `map!`, and the `const fn`s behind it.

use core::marker::PhantomData;

use super::methods::Map;
use crate::cyclic::Cyclic;
use crate::cyclic::layout::Storage;
use crate::cyclic::position::Position;
use crate::plan::Plan;
use crate::support::message::{ITEMS_SHOWN, Message};

/// A [`Map`] with the value given for each variant. It works in a `const`.
///
/// The keys are constants of a concrete enum, in any order. One that is missing or repeated is a
/// compile error. Each value is evaluated once, in the order written.
///
/// ```
/// # use cyclic_enum::{Map, cyclic_enum, map};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Side { Left, Right } }
/// const MOTOR_PIN: Map<Side, u8> = map! { Side::Right => 6, Side::Left => 5 };
/// assert_eq!(MOTOR_PIN[Side::Left], 5);
/// ```
///
/// A last `_` stands for the keys that are not listed, and its value is evaluated once for each of
/// them, by index. In a `const`, the values of such a map must be `Copy`, unless it ends in `_ => None`.
///
/// ```
/// # use cyclic_enum::{Map, cyclic_enum, map};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const HOURS: Map<Day, u8> = map! { Day::Sat => 0, Day::Sun => 0, _ => 8 };
/// assert_eq!(HOURS.as_slice(), [8, 8, 8, 8, 8, 0, 0]);
/// ```
///
/// An entry with a key may have a `#[cfg]`. If one does, keep the keys to the form `Side::Left` or
/// `Order(Side::Left)`: with other keys, a map that has attributes is limited to about 60 entries.
#[macro_export]
macro_rules! map {
    ($($entries:tt)*) => {
        $crate::__cyclic_entries! { then: __cyclic_map tokens: { $($entries)* } }
    };
}

/// Writes the map, from what `__cyclic_entries` has read.
///
/// The keys are checked in a const argument, because `cargo check` does not evaluate a `const` block.
/// Both copies of the keys have the same spans, so rustc reports a mistake in them only once.
///
/// ```text
/// { [] Side::Left => 5 } { [#[cfg(unix)]] Side::Right => 6 } _ => 0
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_map {
    ($({ [$($attribute:tt)*] $key:expr => $value:expr })+ $(_ => $($other:tt)+)?) => {
        $crate::__cyclic_map! {
            keys: {
                use $crate::__private::HasChain as _;
                [$($($attribute)* $key.__cyclic_position()),+]
            }
            entries: [$([$($attribute)*] $key => $value),+]
            $(_ => $($other)+)?
        }
    };
    (_ => $other:expr $(,)?) => {
        $crate::__cyclic_map! { draft entries: [] _ => $other }
    };

    (keys: $keys:tt entries: [$([$($attribute:tt)*] $key:expr => $value:expr),+]) => {
        $crate::__private::map_of::<_, _, { $crate::__private::check_keys($keys, false) }>(
            const { $crate::__private::key_indices($keys) },
            [$($($attribute)* $value),+],
        )
    };
    // An array of constants needs no `Copy`. So the type in the option may be learnt from later code.
    (keys: $keys:tt entries: $entries:tt _ => None $(,)?) => {
        $crate::__cyclic_map! {
            draft entries: $entries finish_over([const { None }; $crate::__private::check_keys($keys, true)])
        }
    };
    (keys: $keys:tt entries: $entries:tt _ => $other:expr $(,)?) => {{
        let _: [(); $crate::__private::check_keys($keys, true)];
        $crate::__cyclic_map! { draft entries: $entries _ => $other }
    }};

    (draft entries: $entries:tt _ => $other:expr) => {
        $crate::__cyclic_map! { draft entries: $entries _ => $other, finish_const_only_if_the_values_are_copy() }
    };
    (
        draft entries: [$([$($attribute:tt)*] $key:expr => $value:expr),*] $(_ => $other:expr,)?
        $finish:ident $arguments:tt
    ) => {{
        use $crate::__private::{FinishAtRunTime as _, HasChain as _};
        let mut __cyclic_draft = $crate::__private::Draft::new();
        // The first branch gives the draft the type that the caller expects. So each value is coerced to
        // that, and rustc knows whether they are `Copy` by the time that it looks for the last method.
        if false {
            $crate::__private::Draft::never(__cyclic_draft)
        } else {
            $($($attribute)* __cyclic_draft.put($key.__cyclic_position(), $value);)*
            // In the loop's condition, a stray `break` or `continue` in the value is a compile error.
            $(while __cyclic_draft.has_gap() && { __cyclic_draft.fill_gap($other); true } {})?
            __cyclic_draft.$finish $arguments
        }
    }};

    ($($mistake:tt)*) => {
        ::core::compile_error!("`map!` takes `Enum::Variant => value,` for each variant, or ends in `_ => value`")
    };
}

/// Stops the build if a key is repeated, or if one is missing and there is no `_`. It returns the number
/// of variants.
#[track_caller]
#[must_use]
pub const fn check_keys<E, const N: usize, const COUNT: usize>(
    keys: [Position<E>; N],
    has_other: bool,
) -> usize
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
    if N < COUNT && !has_other {
        report_missing_keys(plan, &given);
    }
    COUNT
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
    message.push("; give each an entry, `Variant => value`, or end with `_ => value`", &[]).fail()
}

/// The index of each key, in the order written.
#[derive(Clone, Copy)]
pub struct KeyIndices<E, const N: usize>([u16; N], PhantomData<E>);

#[must_use]
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn key_indices<E: Cyclic, const N: usize>(keys: [Position<E>; N]) -> KeyIndices<E, N> {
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
