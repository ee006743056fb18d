//! `set!`, and the `const fn`s behind it.
//!
//! A `const fn` cannot call a trait's method. So the macro looks up the positions itself, and a bound tells
//! rustc that the bits are an array that can be indexed.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;
use crate::iter::Iter;

/// A [`Set`] of the variants and ranges listed. It works in a `const`.
///
/// `A..=B` stands for the variants of [`A.through(B)`](crate::CyclicExt::through), so it wraps. Both ends
/// are constants, and a detached one is a compile error.
///
/// ```
/// # use cyclic_enum::{Set, cyclic_enum, set};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const OPEN: Set<Day> = set![Day::Wed, Day::Sat..=Day::Mon];
/// assert_eq!(format!("{OPEN:?}"), "{Mon, Wed, Sat, Sun}");
/// ```
///
/// The enum must be a concrete type. In generic code, write `Set::from([a, b])`, and for ends that are
/// not constant, `a.through(b).collect()`.
///
/// A member may have a `#[cfg]`. The usual member starts with a path, as `Day::Sat`, `Order(Day::Sat)` and
/// `Day::LAST.prev()` do. As the end of a range, any other expression needs parentheses. If a set has such
/// an expression, and attributes or ranges too, it is limited to about 60 members.
#[macro_export]
macro_rules! set {
    ($($members:tt)*) => {
        $crate::__cyclic_entries! { then: __cyclic_set tokens: { $($members)* } }
    };
}

/// Writes the set, from what `__cyclic_entries` has read.
///
/// Here `a | b` is one member, which an operator of the user's gives. A range is checked in an array's length,
/// because `cargo check` does not evaluate a `const` block.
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
    ($({ [$($attribute:tt)*] $([$($end:expr),+])+ })+) => {
        $crate::__private::union_of([$($($attribute)* $crate::__cyclic_set!(part $([$($end),+])+)),+])
    };
    (part $([$operand:expr])+) => {
        $crate::__cyclic_set!({ [] $([$operand])+ })
    };
    (part [$($end:expr),+]) => {{
        use $crate::__private::HasChain as _;
        let _: [(); { $crate::__private::check_range([$($end.__cyclic_position()),+]); 0 }];
        const { $crate::__private::set_of_range($crate::__private::range([$($end.__cyclic_position()),+])) }
    }};
    ($($mistake:tt)*) => {
        ::core::compile_error!(
            "`set!` takes variants and ranges between commas, as in `set![Day::Mon, Day::Fri..=Day::Sun]`"
        )
    };
}

#[inline]
const fn insert<const BYTES: usize>(bytes: &mut [u8; BYTES], index: usize) {
    // `% BYTES` never changes the number. It lets the optimiser see that indexing cannot panic.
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
pub const fn set_of_range<E, const BYTES: usize>(mut range: Iter<E>) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let mut bytes = [0; BYTES];
    while let Some(index) = range.next_index() {
        insert(&mut bytes, index);
    }
    Set { bytes }
}

#[inline]
#[must_use]
pub const fn union_of<E, const N: usize, const BYTES: usize>(parts: [Set<E>; N]) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let (mut whole, mut parts) = (Set::new(), parts.as_slice());
    while let [part, rest @ ..] = parts {
        (whole, parts) = (whole.union(*part), rest);
    }
    whole
}
