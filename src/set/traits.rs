//! The standard traits and operators for [`Set`]. They require nothing of `E` except `Cyclic`.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::{fmt, ops};

use super::Iter;
use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::support::doc_examples::seasons;

impl<E: Cyclic> Default for Set<E> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<E: Cyclic> fmt::Debug for Set<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter().map(Identifier)).finish()
    }
}

impl<E: Cyclic> PartialEq for Set<E> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (*self ^ *other).is_empty()
    }
}

impl<E: Cyclic> Eq for Set<E> {}

impl<E: Cyclic> PartialOrd for Set<E> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Compares the indices of the members lexicographically, as a `BTreeSet` does.
impl<E: Cyclic> Ord for Set<E> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        // The sets are equal below this index, so the next member of each decides. A set without
        // one is smaller.
        match (*self ^ *other).index_from(0) {
            Some(index) => self.index_from(index).cmp(&other.index_from(index)),
            None => Ordering::Equal,
        }
    }
}

impl<E: Cyclic> Hash for Set<E> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.bytes.as_ref());
    }
}

impl<E: Cyclic> From<E> for Set<E> {
    #[inline]
    fn from(variant: E) -> Self {
        let mut set = Self::new();
        set.insert(variant);
        set
    }
}

impl<E: Cyclic, const N: usize> From<[E; N]> for Set<E> {
    #[inline]
    fn from(variants: [E; N]) -> Self {
        Self::from_iter(variants)
    }
}

/// Creates a set from a range of variants. This is faster than `collect`. Unlike in
/// [`set!`](crate::set!), the ends of the range do not have to be constants.
///
/// ```
#[doc = seasons!()]
/// let today = Winter;
/// assert_eq!(Set::from(today.through(Summer)), set![Winter, Spring, Summer]);
/// ```
impl<E: Cyclic> From<crate::Iter<E>> for Set<E> {
    #[inline]
    fn from(variants: crate::Iter<E>) -> Self {
        let between =
            |indices: ops::Range<isize>| Self::below(indices.end) - Self::below(indices.start);
        let [before_wrap, after_wrap] = variants.indices();
        between(before_wrap) | between(after_wrap)
    }
}

impl<E: Cyclic> FromIterator<E> for Set<E> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = E>>(variants: I) -> Self {
        let mut set = Self::new();
        set.extend(variants);
        set
    }
}

impl<E: Cyclic> Extend<E> for Set<E> {
    #[inline]
    fn extend<I: IntoIterator<Item = E>>(&mut self, variants: I) {
        for variant in variants {
            self.insert(variant);
        }
    }
}

impl<E: Cyclic> IntoIterator for Set<E> {
    type Item = E;
    type IntoIter = Iter<E>;

    #[inline]
    fn into_iter(self) -> Iter<E> {
        self.iter()
    }
}

impl<E: Cyclic> IntoIterator for &Set<E> {
    type Item = E;
    type IntoIter = Iter<E>;

    #[inline]
    fn into_iter(self) -> Iter<E> {
        self.iter()
    }
}

/// Returns all variants that are not in the set, including detached ones.
impl<E: Cyclic> ops::Not for Set<E> {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self::all() - self
    }
}

/// Implemented by the extra `BitOr`. It allows a variant as the right operand of a set's operators.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "a `{Self}` can be an operand of a set operator only if it has the extra `BitOr`",
    label = "add `BitOr` to the extras of `{Self}`, or put the variant in `set![..]`"
)]
pub trait HasTheExtraBitOr: Cyclic {}

macro_rules! operators {
    ($(
        #[$doc:meta] $Op:ident::$op:ident, $Assign:ident::$assign:ident
            = |$a:ident, $b:ident| $word:expr;
    )*) => {$(
        #[$doc]
        impl<E: Cyclic> ops::$Op for Set<E> {
            type Output = Self;

            #[inline]
            fn $op(self, other: Self) -> Self {
                Self::from_words(|number| {
                    let ($a, $b) = (self.word(number), other.word(number));
                    $word
                })
            }
        }

        impl<E: Cyclic> ops::$Assign for Set<E> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = ops::$Op::$op(*self, other);
            }
        }

        /// Requires the extra `BitOr` on the enum.
        impl<E: HasTheExtraBitOr> ops::$Op<E> for Set<E> {
            type Output = Self;

            #[inline]
            fn $op(self, other: E) -> Self {
                ops::$Op::$op(self, Self::from(other))
            }
        }

        /// Requires the extra `BitOr` on the enum.
        impl<E: HasTheExtraBitOr> ops::$Assign<E> for Set<E> {
            #[inline]
            fn $assign(&mut self, other: E) {
                *self = ops::$Op::$op(*self, other);
            }
        }
    )*};
}

operators! {
    /// Returns the union of the two sets.
    BitOr::bitor, BitOrAssign::bitor_assign = |a, b| a | b;
    /// Returns the intersection of the two sets.
    BitAnd::bitand, BitAndAssign::bitand_assign = |a, b| a & b;
    /// Returns the variants that are in exactly one of the two sets.
    BitXor::bitxor, BitXorAssign::bitxor_assign = |a, b| a ^ b;
    /// Returns the variants that are in the first set but not in the second.
    Sub::sub, SubAssign::sub_assign = |a, b| a & !b;
}
