//! Gets from an index to its variant, and takes steps, without a table.
//!
//! If the index equals the discriminant, the conversion needs no code at all. The optimiser sees
//! that in a row of comparisons, but not in a table. So this file has one generic row for all enums,
//! since one in the macro's output would slow every build. Builds with debug assertions leave this
//! file out, because its code is large until it is optimised.

use core::marker::PhantomData;

use super::Cyclic;
use super::position::Position;

pub struct Unrolled<E>(PhantomData<E>);

impl<E: Cyclic> Unrolled<E> {
    /// True if `E` is small enough for the comparisons, and its chain is in declared order.
    pub const APPLIES: bool = E::COUNT <= 128 && Position::<E>::IS_THE_INDEX;

    const HAS_DETACHED: bool = E::__CYCLIC_CHAIN_LEN < E::COUNT;

    /// With 2, 4, 8 and so on variants, a mask wraps a step, and no comparison is needed.
    const MASK: usize =
        if E::COUNT.is_power_of_two() && !Self::HAS_DETACHED { E::COUNT - 1 } else { usize::MAX };

    #[inline]
    pub const fn next(index: usize) -> E {
        if Self::HAS_DETACHED && index + 1 >= E::__CYCLIC_CHAIN_LEN {
            return Self::at_or(if index < E::__CYCLIC_CHAIN_LEN { 0 } else { index }, E::FIRST);
        }
        Self::at_or((index + 1) & Self::MASK, E::FIRST)
    }

    #[inline]
    pub const fn prev(index: usize) -> E {
        let is_detached = Self::HAS_DETACHED && index >= E::__CYCLIC_CHAIN_LEN;
        Self::at_or(if is_detached { index } else { index.wrapping_sub(1) & Self::MASK }, E::LAST)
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
        // Writes a comparison for `$first` plus each sum of the bits, by doubling them for each bit.
        macro_rules! try_each {
            ($first:expr;) => {
                if $first < E::COUNT && index == $first {
                    return Some(E::ALL[$first]);
                }
            };
            ($first:expr; $bit:literal $($lower:literal)*) => {
                try_each!($first; $($lower)*);
                try_each!($first + $bit; $($lower)*);
            };
        }
        // rustc writes no machine code for a branch that a constant rules out. So a small enum does
        // not wait for the optimiser to remove the comparisons that it has no use for.
        macro_rules! if_there_are_more {
            ($($first:literal: $($bit:literal)+;)+) => {
                $(if const { E::COUNT > $first } {
                    try_each!($first; $($bit)+);
                })+
            };
        }
        if_there_are_more! {
            0: 2 1;
            4: 2 1;
            8: 4 2 1;
            16: 8 4 2 1;
            32: 16 8 4 2 1;
            64: 32 16 8 4 2 1;
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::Unrolled;
    use crate::cyclic::Cyclic;
    use crate::fixtures::{EndsDetached, Of3, Of3AndOff, Of128, Of129, Shuffled};

    #[test]
    fn takes_small_enums_in_declared_order() {
        let applies = [
            Unrolled::<Of128>::APPLIES,
            Unrolled::<EndsDetached>::APPLIES,
            Unrolled::<Of129>::APPLIES,
            Unrolled::<Shuffled>::APPLIES,
        ];
        assert_eq!(applies, [true, true, false, false]);
    }

    #[test]
    fn serves_every_index() {
        let at = |index| Unrolled::at_or(index, Of128::V7) as usize;
        assert!((0..130).map(at).eq((0..128).chain([7, 7])));
    }

    #[test]
    fn steps_wrap_and_leave_a_detached_variant_where_it_is() {
        fn steps<E: Cyclic, const N: usize>(from: [usize; N]) -> [[usize; N]; 2] {
            [Unrolled::<E>::next, Unrolled::<E>::prev].map(|step| from.map(|at| step(at).index()))
        }
        assert_eq!(steps::<Of3, 3>([0, 1, 2]), [[1, 2, 0], [2, 0, 1]]);
        assert_eq!(steps::<Of3AndOff, 4>([0, 1, 2, 3]), [[1, 2, 0, 3], [2, 0, 1, 3]]);
        assert_eq!(steps::<EndsDetached, 3>([2, 3, 4]), [[0, 3, 4], [1, 3, 4]]);
        assert_eq!(steps::<Of128, 3>([0, 1, 127]), [[1, 2, 0], [127, 0, 126]]);
    }
}
