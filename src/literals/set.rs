//! `set!`, and the `const fn`s behind it.
//!
//! A `const fn` cannot call trait methods. So the macro calls the inherent `__cyclic_position` on
//! each member, and the functions have a bound that reveals the set's storage to be an array.

use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;
use crate::iter::Iter;
use crate::set::methods::Set;

/// Creates a [`Set`] from a list of variants and ranges. It works in a `const`.
///
/// A range `A..=B` contains the same variants as [`A.through(B)`](crate::CyclicExt::through), so it
/// can wrap around the end of the chain. Both ends must be constants, and neither may be detached.
///
/// ```
/// # use cyclic_enum::{Set, cyclic_enum, set};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const OPEN: Set<Day> = set![Day::Wed, Day::Sat..=Day::Mon];
/// assert_eq!(format!("{OPEN:?}"), "{Mon, Wed, Sat, Sun}");
/// ```
///
/// For a range whose ends are not constants, write `Set::from(a.through(b))`. This macro does not
/// work in code that is generic over the enum; write `Set::from([a, b])` there.
///
/// A member may have a `#[cfg]` attribute, and may be any expression.
///
/// # Limits
///
/// These limits apply only to an expression that does not start with a path, such as `*day` or
/// `if a { b } else { c }`. `Day::Sat`, `Order(Day::Sat)` and `Day::LAST.prev()` all start with a
/// path.
///
/// - As the end of a range, the expression needs parentheses.
/// - If the set also has attributes or ranges, it can have only about 60 entries.
#[macro_export]
macro_rules! set {
    ($($members:tt)*) => {
        $crate::__cyclic_read_entries! { then: __cyclic_set tokens: { $($members)* } }
    };
}

/// Generates the set from the output of `__cyclic_read_entries`.
///
/// In a set, `a | b` is an ordinary expression that uses the user's own operator, so its operands
/// are joined again. Ranges are checked inside an array length, because `cargo check` does not
/// evaluate `const` blocks.
///
/// ```text
/// { [] [Day::Wed] } { [#[cfg(unix)]] [Day::Sat, Day::Mon] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_set {
    ($({ [$($attribute:tt)*] $([$operand:expr])+ })*) => {{
        use $crate::__private::HasChain as _;
        $crate::__private::set_of([$($($attribute)* ($($operand)|+).__cyclic_position()),*])
    }};
    // This rule handles a list with ranges. It builds one set from the single members and a
    // constant set from the ranges. A macro cannot filter a list, so every entry appears in both: a
    // range adds its first end to the first set, and a single member adds `None` to the second.
    ($({ [$($attribute:tt)*] $([$($keys:tt)+])+ })+) => {{
        use $crate::__private::HasChain as _;
        $crate::__private::set_of([
            $($($attribute)* $crate::__cyclic_set!(member $([$($keys)+])+)),+
        ])
        .union(const {
            $crate::__private::set_of_ranges([
                $($($attribute)* $crate::__cyclic_set!(range $([$($keys)+])+)),+
            ])
        })
    }};
    (member $([$operand:expr])+) => {
        ($($operand)|+).__cyclic_position()
    };
    (member [$first:expr, $($last:expr),+]) => {
        $first.__cyclic_position()
    };
    (range [$first:expr, $($last:expr),+]) => {
        $crate::__cyclic_set!(ends [$first.__cyclic_position(), $($last.__cyclic_position()),+])
    };
    (range $($not_a_range:tt)+) => {
        ::core::option::Option::None
    };
    (ends $ends:tt) => {{
        let _: [(); { $crate::__private::check_range($ends); 0 }];
        ::core::option::Option::Some($crate::__private::range($ends))
    }};
    ($($malformed:tt)*) => {
        ::core::compile_error!(
            "`set!` takes a comma-separated list of variants and ranges, as in \
             `set![Day::Mon, Day::Fri..=Day::Sun]`"
        )
    };
}

#[inline]
const fn insert<const BYTES: usize>(bytes: &mut [u8; BYTES], index: usize) {
    // `% BYTES` has no effect on the value. It shows the optimiser that indexing cannot panic.
    bytes[index / 8 % BYTES] |= 1 << (index % 8);
}

#[inline]
#[must_use]
pub const fn set_of<E, const N: usize, const BYTES: usize>(members: [Position<E>; N]) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let (mut bytes, mut members) = ([0; BYTES], members.as_slice());
    while let [position, rest @ ..] = members {
        insert(&mut bytes, position.index());
        members = rest;
    }
    Set { bytes }
}

#[must_use]
pub const fn set_of_ranges<E, const N: usize, const BYTES: usize>(
    mut ranges: [Option<Iter<E>>; N],
) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let (mut bytes, mut ranges): (_, &mut [_]) = ([0; BYTES], &mut ranges);
    while let [entry, rest @ ..] = ranges {
        if let Some(range) = entry {
            while let Some(index) = range.next_index() {
                insert(&mut bytes, index);
            }
        }
        ranges = rest;
    }
    Set { bytes }
}
