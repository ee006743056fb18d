//! Reads a list of variants through a row of comparisons, which the optimiser can see through.
//!
//! If the index equals the discriminant, the row needs no code at all. Otherwise it merges with the
//! enum's `match`, into what one would write by hand. A table allows neither. So this file has one
//! generic row for all enums, since one in the macro's output would slow every build. Builds with
//! debug assertions leave this file out, because its code is large until it is optimised.

use core::marker::PhantomData;

use super::Cyclic;
use super::position::Position;

/// Returns the entry of `$list` with this number, if there is one.
macro_rules! compare_each {
    ($list:expr, $number:ident) => {
        compare_each!($list, $number, 0: 2 1; 4: 2 1; 8: 4 2 1; 16: 8 4 2 1; 32: 16 8 4 2 1; 64: 32 16 8 4 2 1;);
    };
    // rustc writes no machine code for a branch that a constant rules out. So a small enum does not
    // wait for the optimiser to remove the comparisons that it has no use for.
    ($list:expr, $number:ident, $($first:literal: $($bit:literal)+;)+) => {
        $(if const { E::COUNT > $first } {
            compare_each!($list, $number, from $first; $($bit)+);
        })+
    };
    // These two write a comparison for `$first` plus each sum of the bits, by doubling them for each bit.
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

    /// True if, besides, the discriminants count along the chain, so that a step can add to them.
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

    /// The variant with this index, or `otherwise` if there is none.
    #[inline]
    pub const fn at_or(index: usize, otherwise: E) -> E {
        // The fallback must stay apart from the comparisons. Among them, the optimiser would merge it
        // with the one that gives the same variant, and no longer see that each index maps to itself.
        if let Some(variant) = Self::from_index(index) { variant } else { otherwise }
    }

    /// This must not be `inline(always)`. The optimiser reduces it to one comparison only if it sees
    /// it alone, before it knows which indices a caller passes.
    #[inline]
    const fn from_index(index: usize) -> Option<E> {
        compare_each!(E::ALL, index);
        None
    }

    /// The successor or else the predecessor, in any order. The list is not an argument, because the
    /// optimiser would then turn the row back into a table.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "only then does the row merge with the `match`")]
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
