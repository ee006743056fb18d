//! Gets from an index to its variant without a table, in optimised builds for small targets.
//!
//! If the index equals the discriminant, the conversion needs no code at all. The optimiser sees
//! that in a `match`, but not in a table. So this file has one generic `match` for all enums, since
//! a `match` in the macro's output would slow every build. Debug builds use the table, because this
//! code is large until it is optimised.

use core::marker::PhantomData;

use super::Cyclic;

pub struct Unrolled<E>(PhantomData<E>);

impl<E: Cyclic> Unrolled<E> {
    /// True if `E` is small enough for the `match`, and its chain is in declared order.
    pub const APPLIES: bool = E::COUNT <= 128 && E::__CYCLIC_PLAN.is_in_declared_order();

    #[inline]
    pub const fn at(index: usize) -> E {
        // The fallback must stay outside the `match`. Inside it, the optimiser would merge it with
        // the arm for zero, and no longer see that each index maps to itself.
        if let Some(variant) = Self::from_index(index) { variant } else { E::FIRST }
    }

    #[inline]
    const fn from_index(index: usize) -> Option<E> {
        // Writes one test for each number from 0 to 127, by doubling the tests for each bit.
        macro_rules! try_each {
            ($number:expr;) => {
                if $number < E::COUNT && index == $number {
                    return Some(E::ALL[$number]);
                }
            };
            ($number:expr; $bit:literal $($lower:literal)*) => {
                try_each!($number; $($lower)*);
                try_each!($number + $bit; $($lower)*);
            };
        }
        try_each!(0; 64 32 16 8 4 2 1);
        None
    }
}

#[cfg(test)]
mod tests {
    use super::Unrolled;
    use crate::fixtures::{Of128, Of129, Shuffled};

    #[test]
    fn serves_every_index_of_the_enums_that_it_takes() {
        let applies =
            [Unrolled::<Of128>::APPLIES, Unrolled::<Of129>::APPLIES, Unrolled::<Shuffled>::APPLIES];
        assert_eq!(applies, [true, false, false]);

        assert!((0..128).map(|index| Unrolled::<Of128>::at(index) as usize).eq(0..128));
        assert_eq!([0, 1, 2].map(|index| Unrolled::<Shuffled>::at(index).name()), ["A", "B", "A"]);
    }
}
