//! What builds a [`Set`] in a `const`: `set!`, and the operators as `const fn`s.
//!
//! A `const fn` cannot call a trait's method, so these go through the bytes, where the operators go
//! through words. Their bound tells rustc that the bits are an array.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::layout::Storage;
use crate::cyclic::position::Position;
use crate::support::example::seasons;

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
#[doc(hidden)]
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

/// Combines each byte of one set with that of another.
macro_rules! by_byte {
    ($one:ident, $other:ident, |$a:ident, $b:ident| $byte:expr) => {{
        let (mut bytes, mut number) = ($one.bytes, 0);
        while number < BYTES {
            let ($a, $b) = (bytes[number], $other.bytes[number]);
            bytes[number] = $byte;
            number += 1;
        }
        Self { bytes }
    }};
}

/// What the operators give, for use in a `const`. Every concrete enum meets the bound; in generic code,
/// use the operators.
impl<E, const BYTES: usize> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    /// The members of either set: `self | other`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const EITHER: Set<Season> = set![Spring, Summer].union(set![Summer, Autumn]);
    /// assert_eq!(EITHER, set![Spring, Summer, Autumn]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        by_byte!(self, other, |a, b| a | b)
    }

    /// The members of both sets: `self & other`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const BOTH: Set<Season> = set![Spring, Summer].intersection(set![Summer, Autumn]);
    /// assert_eq!(BOTH, set![Summer]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn intersection(self, other: Self) -> Self {
        by_byte!(self, other, |a, b| a & b)
    }

    /// The members that are not in `other`: `self - other`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const ONLY_FIRST: Set<Season> =
    ///     set![Spring, Summer].difference(set![Summer, Autumn]);
    /// assert_eq!(ONLY_FIRST, set![Spring]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn difference(self, other: Self) -> Self {
        by_byte!(self, other, |a, b| a & !b)
    }

    /// The members of exactly one of the sets: `self ^ other`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const ONLY_ONE: Set<Season> =
    ///     set![Spring, Summer].symmetric_difference(set![Summer, Autumn]);
    /// assert_eq!(ONLY_ONE, set![Spring, Autumn]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn symmetric_difference(self, other: Self) -> Self {
        by_byte!(self, other, |a, b| a ^ b)
    }

    /// The variants that are not members, detached ones included: `!self`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const OTHERS: Set<Season> = set![Spring, Summer].complement();
    /// assert_eq!(OTHERS, set![Autumn, Winter, Unknown]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn complement(self) -> Self {
        Self::all().difference(self)
    }
}
