//! From an index to its variant without a table, for optimised firmware.
//!
//! Where the index is the discriminant, a `match` on it compiles to nothing, but the optimiser does
//! not see that in a table. One `match` serves all enums from here, since one in the macro's output
//! would slow every build. Unoptimised it is large, so debug builds go without.

use core::marker::PhantomData;

use crate::Cyclic;

pub struct Unrolled<E>(PhantomData<E>);

impl<E: Cyclic> Unrolled<E> {
    pub const PAYS: bool = E::COUNT <= 128 && E::__CYCLIC_PLAN.place_is_index();

    #[inline]
    pub const fn at(index: usize) -> E {
        // Were the fallback an arm of the same `match`, it would swallow the arm for zero.
        if let Some(variant) = Self::from_index(index) { variant } else { E::FIRST }
    }

    #[inline]
    const fn from_index(index: usize) -> Option<E> {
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
        let pays = [Unrolled::<Of128>::PAYS, Unrolled::<Of129>::PAYS, Unrolled::<Shuffled>::PAYS];
        assert_eq!(pays, [true, false, false]);

        assert!((0..128).map(|index| Unrolled::<Of128>::at(index) as usize).eq(0..128));
        assert_eq!([0, 1, 2].map(|index| Unrolled::<Shuffled>::at(index).name()), ["A", "B", "A"]);
    }
}
