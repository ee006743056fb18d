//! The operators of a [`Set`] as `const fn`s.
//!
//! The operators work on machine words, through trait methods that a `const fn` cannot call. These
//! functions work on bytes instead, and have a bound that reveals the storage to be an array.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::storage::Storage;
use crate::support::doc_examples::seasons;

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

/// What the operators give, for use in a `const`. Every concrete enum meets the bound; in generic
/// code, use the operators.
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
