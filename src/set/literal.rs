//! `set!`, and the `const fn` behind it.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;

/// A [`Set`] of the variants listed. It works in a `const`.
///
/// ```
/// # use cyclic_enum::{Set, cyclic_enum, set};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const WEEKEND: Set<Day> = set![Day::Sat, Day::Sun];
/// assert!(WEEKEND.contains(Day::Sun));
/// ```
///
/// The enum must be a concrete type. In generic code, write `Set::from([a, b])`.
///
/// A member may have a `#[cfg]`. If one does, keep the members to the form `Day::Sat` or
/// `Order(Day::Sat)`: with other members, a set that has attributes is limited to about 60.
#[macro_export]
macro_rules! set {
    ($($members:tt)*) => {
        $crate::__cyclic_entries! { then: __cyclic_set tokens: { $($members)* } }
    };
}

/// Writes the set, from what `__cyclic_entries` has read.
///
/// ```text
/// { [] Day::Sat } { [#[cfg(unix)]] Day::Sun }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_set {
    ($({ [$($attribute:tt)*] $member:expr })*) => {{
        use $crate::__private::HasChain as _;
        $crate::__private::set_of([$($($attribute)* $member.__cyclic_position()),*])
    }};
    ($($mistake:tt)*) => {
        ::core::compile_error!("`set!` takes variants between commas, as in `set![Day::Sat, Day::Sun]`")
    };
}

/// Builds a set from the positions of its members.
///
/// A `const fn` cannot call a trait's method. So the macro looks up the positions itself, and the bound
/// tells rustc that the bits are an array that can be indexed.
#[inline]
#[must_use]
pub const fn set_of<E, const N: usize, const BYTES: usize>(members: [Position<E>; N]) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let (mut bytes, mut members) = ([0; BYTES], members.as_slice());
    while let [position, rest @ ..] = members {
        // `% BYTES` never changes the number. It lets the optimiser see that indexing cannot panic.
        bytes[position.index() / 8 % BYTES] |= 1 << (position.index() % 8);
        members = rest;
    }
    Set { bytes }
}
