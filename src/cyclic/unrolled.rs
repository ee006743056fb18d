//! Replaces a table lookup with a series of comparisons, which the optimiser can simplify.
//!
//! `E::ALL[index]` always compiles to a table lookup. The code here is equivalent to this:
//!
//! ```text
//! if index == 0 { return E::ALL[0] }
//! if index == 1 { return E::ALL[1] }
//! ..
//! ```
//!
//! If each index equals the variant's discriminant, the optimiser removes the comparisons entirely.
//! Otherwise it merges them with the enum's `match`, and the result equals a hand-written `next`.
//!
//! The comparisons are written once, generically, because generating them for each enum would slow
//! down every build. Builds with debug assertions do not use this file, because the code is large
//! until it is optimised.

use core::marker::PhantomData;

use super::Cyclic;
use super::position::Position;

/// Returns `Some($list[$number])` from the enclosing function, if `$number` is below 128 and in
/// range.
macro_rules! compare_each {
    ($list:expr, $number:ident) => {
        compare_each!(
            $list, $number,
            0: 2 1; 4: 2 1; 8: 4 2 1; 16: 8 4 2 1; 32: 16 8 4 2 1; 64: 32 16 8 4 2 1;
        );
    };
    // The comparisons come in groups that start at 0, 4, 8, 16, 32 and 64. rustc generates no code
    // for a branch whose constant condition is false, so a small enum compiles only the first
    // groups.
    ($list:expr, $number:ident, $($first:literal: $($bit:literal)+;)+) => {
        $(if const { E::COUNT > $first } {
            compare_each!($list, $number, from $first; $($bit)+);
        })+
    };
    // These two rules generate one group. For `from 4; 2 1`, they compare with 4, 5, 6 and 7.
    ($list:expr, $number:ident, from $first:expr; $bit:literal $($lower:literal)*) => {
        compare_each!($list, $number, from $first; $($lower)*);
        compare_each!($list, $number, from $first + $bit; $($lower)*);
    };
    ($list:expr, $number:ident, from $first:expr;) => {
        if $first < E::COUNT && $number == $first {
            return Some($list[$first]);
        }
    };
}

pub struct Unrolled<E>(PhantomData<E>);

impl<E: Cyclic> Unrolled<E> {
    /// True if `E` is small enough for the comparisons.
    pub const FITS: bool = E::COUNT <= 128;

    /// True if a step can simply add 1 to the discriminant or subtract 1 from it. That requires
    /// consecutive discriminants, and a chain in declaration order.
    pub const STEPS_BY_ADDING: bool =
        Self::FITS && Position::<E>::EQUALS_INDEX && E::__CYCLIC_FIRST_DISCRIMINANT.is_some();

    const HAS_DETACHED: bool = E::__CYCLIC_CHAIN_LEN < E::COUNT;

    #[inline]
    pub const fn count_up(index: usize) -> E {
        if Self::HAS_DETACHED && index + 1 >= E::__CYCLIC_CHAIN_LEN {
            return Self::at_or(if index < E::__CYCLIC_CHAIN_LEN { 0 } else { index }, E::FIRST);
        }
        Self::at_or((index + 1) & Position::<E>::MASK, E::FIRST)
    }

    #[inline]
    pub const fn count_down(index: usize) -> E {
        let is_detached = Self::HAS_DETACHED && index >= E::__CYCLIC_CHAIN_LEN;
        Self::at_or(
            if is_detached { index } else { index.wrapping_sub(1) & Position::<E>::MASK },
            E::LAST,
        )
    }

    /// Returns the variant with this index, or `otherwise` if the index is out of range.
    #[inline]
    pub const fn at_or(index: usize, otherwise: E) -> E {
        // `otherwise` must be applied here, outside `from_index`. Inside, the optimiser would merge
        // it with the comparison that returns the same variant, and would then fail to remove the
        // comparisons.
        if let Some(variant) = Self::from_index(index) { variant } else { otherwise }
    }

    /// This must not be `inline(always)`. The optimiser reduces it to a single range check only if
    /// it optimises the function before inlining it.
    #[inline]
    const fn from_index(index: usize) -> Option<E> {
        compare_each!(E::ALL, index);
        None
    }

    /// Returns the next variant if `NEXT` is true, and the previous one otherwise. This works for a
    /// chain in any order.
    ///
    /// `list` must be a constant. If it were a function argument, the optimiser would turn the
    /// comparisons back into a table lookup.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "the comparisons must merge with the `match`")]
    pub const fn neighbour<const NEXT: bool>(position: usize) -> Option<E> {
        let list = const { E::__CYCLIC_VARIANTS.neighbours(NEXT) };
        compare_each!(list, position);
        None
    }
}

#[cfg(test)]
mod tests {
    use super::Unrolled;
    use crate::cyclic::Cyclic;
    use crate::test_enums::{EndsDetached, Of3, Of3AndOff, Of128, Of129, Shuffled};

    #[test]
    fn counts_only_in_a_small_enum_in_declared_order() {
        assert_eq!([Unrolled::<Of128>::FITS, Unrolled::<Of129>::FITS], [true, false]);
        let counts = [
            Unrolled::<Of128>::STEPS_BY_ADDING,
            Unrolled::<EndsDetached>::STEPS_BY_ADDING,
            Unrolled::<Of129>::STEPS_BY_ADDING,
            Unrolled::<Shuffled>::STEPS_BY_ADDING,
        ];
        let is_optimised = cfg!(not(debug_assertions));
        assert_eq!(counts, [is_optimised, is_optimised, false, false]);
    }

    #[test]
    fn finds_the_neighbours_of_every_position() {
        let next = |position| Unrolled::<Of128>::neighbour::<true>(position).map(|to| to as usize);
        let prev = |position| Unrolled::<Of128>::neighbour::<false>(position).map(|to| to as usize);
        assert!((0..130).filter_map(next).eq((1..128).chain([0])));
        assert!((0..130).filter_map(prev).eq([127].into_iter().chain(0..127)));
    }

    #[test]
    fn serves_every_index() {
        let at = |index| Unrolled::at_or(index, Of128::V7) as usize;
        assert!((0..130).map(at).eq((0..128).chain([7, 7])));
    }

    #[test]
    fn steps_wrap_and_leave_a_detached_variant_where_it_is() {
        fn steps<E: Cyclic, const N: usize>(from: [usize; N]) -> [[usize; N]; 2] {
            [Unrolled::<E>::count_up, Unrolled::<E>::count_down]
                .map(|step| from.map(|at| step(at).index()))
        }
        assert_eq!(steps::<Of3, 3>([0, 1, 2]), [[1, 2, 0], [2, 0, 1]]);
        assert_eq!(steps::<Of3AndOff, 4>([0, 1, 2, 3]), [[1, 2, 0, 3], [2, 0, 1, 3]]);
        assert_eq!(steps::<EndsDetached, 3>([2, 3, 4]), [[0, 3, 4], [1, 3, 4]]);
        assert_eq!(steps::<Of128, 3>([0, 1, 127]), [[1, 2, 0], [127, 0, 126]]);
    }
}
