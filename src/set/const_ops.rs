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

/// The set operators as `const fn`s. They work for every concrete enum, so you can ignore the
/// bound. In code that is generic over `E`, use the operators instead.
impl<E, const BYTES: usize> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    /// Returns the variants that are in either set, like `self | other`.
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

    /// Returns the variants that are in both sets, like `self & other`.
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

    /// Returns the variants that are in `self` but not in `other`, like `self - other`.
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

    /// Returns the variants that are in exactly one of the sets, like `self ^ other`.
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

    /// Returns all variants that are not in the set, including detached ones, like `!self`.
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
