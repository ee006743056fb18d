//! `map!`, and the `const fn`s behind it.

use core::marker::PhantomData;

use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;
use crate::map::methods::Map;

/// Creates a [`Map`] from a value for each variant. It works in a `const`.
///
/// The keys must be constants, and may be in any order. A missing or repeated key is a compile
/// error. The values are evaluated in the order written. This macro does not work in code that is
/// generic over the enum; use [`Map::from_fn`] there.
///
/// ```
/// # use cyclic_enum::{Map, cyclic_enum, map};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Side { Left, Right } }
/// const MOTOR_PIN: Map<Side, u8> = map! { Side::Right => 6, Side::Left => 5 };
/// assert_eq!(MOTOR_PIN[Side::Left], 5);
/// ```
///
/// An entry may have several keys. Its value is then evaluated once for each key.
///
/// - `A | B` means both variants.
/// - `A..=B` means the variants of [`A.through(B)`](crate::CyclicExt::through), so it can wrap
///   around. Neither end may be detached.
/// - `_` means all remaining variants. It must be the last entry.
///
/// ```
/// # use cyclic_enum::{Map, cyclic_enum, map};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const HOURS: Map<Day, u8> = map! { Day::Mon..=Day::Thu => 8, Day::Sat | Day::Sun => 0, _ => 5 };
/// assert_eq!(HOURS.as_slice(), [8, 8, 8, 8, 5, 0, 0]);
/// ```
///
/// An entry other than `_` may have a `#[cfg]` attribute.
///
/// # Limits
///
/// Two limits apply in a `const` if some entry uses `|`, `..=` or `_`:
///
/// - The values must be `Copy`, unless the last entry is `_ => None`.
/// - A reference to the result of a call may need a `const` block, as in
///   `const { &Duration::from_secs(1) }`. This affects the first entry that uses `|`, `..=` or `_`,
///   and all entries after it.
///
/// Two more apply to a key that does not start with a path. `Day::Sat`, `Order(Day::Sat)` and
/// `Day::LAST.prev()` all start with a path, but `*DAY` does not.
///
/// - Next to `|` or `..=`, the key needs parentheses.
/// - If the map also has attributes, `|` or ranges, it can have only about 60 entries.
#[macro_export]
macro_rules! map {
    ($($entries:tt)*) => {
        $crate::__cyclic_read_entries! { then: __cyclic_key_positions tokens: { $($entries)* } }
    };
}

/// Converts each key from `__cyclic_read_entries` to its position, and calls `__cyclic_map`.
///
/// Each key appears twice in the output, once in a check and once in the map. Adding the method
/// call here makes both copies identical, so rustc reports an error in a key only once.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_key_positions {
    ($({ $attributes:tt $([$($end:expr),+])+ => $value:expr })* $(_ => $($other:tt)+)?) => {
        $crate::__cyclic_map! {
            $({ $attributes $([$($end.__cyclic_position()),+])+ => $value })* $(_ => $($other)+)?
        }
    };
    ($($malformed:tt)*) => {
        $crate::__cyclic_map! { malformed }
    };
}

/// Generates the map. In the input, each key has already been converted to its position.
///
/// If every entry has exactly one key, the values are put in an array and sorted. That works for
/// any type of value, even in a `const`. Otherwise the values are inserted into a `MapBuilder`.
///
/// ```text
/// { [] [Day::Mon, Day::Thu] => 8 } { [#[cfg(unix)]] [Day::Sat] [Day::Sun] => 0 } _ => 5
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_map {
    ($({ [$($attribute:tt)*] [$key:expr] => $value:expr })+) => {
        $crate::__private::map_of::<_, _, {
            $crate::__cyclic_check_keys!($({ [$($attribute)*] [$key] })+)
        }>(
            const {
                use $crate::__private::HasChain as _;
                $crate::__private::key_indices([$($($attribute)* $key),+])
            },
            [$($($attribute)* $value),+],
        )
    };
    // `[const { None }; N]` does not require `Copy`. So a map that ends in `_ => None` can be a
    // `const` with any type of value, and that type can be inferred from later code.
    ($({ $attributes:tt $([$($end:expr),+])+ => $value:expr })+ _ => None $(,)?) => {
        $crate::__cyclic_build_map! {
            $({ $attributes [$([$($end),+])+] => $value })+
            finish_over([
                const { None };
                $crate::__cyclic_check_keys!($({ $attributes $([$($end),+])+ })+ _)
            ])
        }
    };
    (
        $({ $attributes:tt $([$($end:expr),+])+ => $value:expr })+
        $(_ $(@ $none:lifetime)? => $other:expr $(,)?)?
    ) => {{
        let _: [
            (); $crate::__cyclic_check_keys!($({ $attributes $([$($end),+])+ })+ $(_ $($none)?)?)
        ];
        $crate::__cyclic_build_map! {
            $({ $attributes [$([$($end),+])+] => $value })+ $({ [] _ => $other })?
            finish_const_only_if_the_values_are_copy()
        }
    }};
    (_ => $other:expr $(,)?) => {
        $crate::__cyclic_build_map! {
            { [] _ => $other } finish_const_only_if_the_values_are_copy()
        }
    };

    ($($malformed:tt)*) => {
        ::core::compile_error!("`map!` takes comma-separated entries of the form \
                                `Enum::Variant => value`, and optionally a final `_ => value`")
    };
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
/// It only swaps values, because `V` might not be `Copy`, and a `const fn` cannot drop a generic
/// value.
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
