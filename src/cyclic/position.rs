//! The logic of `next`, `prev` and every other step.
//!
//! The macro generates one `match` per enum, which returns the variant's [`Position`]. All inherent
//! methods and all trait methods start from that number, so they cannot disagree. If the
//! discriminants are consecutive, the optimiser removes the `match` entirely.

use core::marker::PhantomData;

use super::Cyclic;
use super::tables::{Tables, TablesOf};
#[cfg(not(debug_assertions))]
use super::unrolled::Unrolled;

/// The number of a variant in declaration order, not counting variants that `#[cfg]` removes.
pub struct Position<E>(pub usize, pub PhantomData<E>);

// A derive would require `E: Copy`. If the user forgot that trait, each copy of a position would
// then cause another error.
impl<E: Cyclic> Copy for Position<E> {}

#[allow(clippy::expl_impl_clone_on_copy, reason = "the same goes for `Clone`")]
impl<E: Cyclic> Clone for Position<E> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

#[inline]
#[must_use]
pub const fn from_index<E: Cyclic>(index: usize) -> Option<E> {
    if index < E::COUNT { Some(at(index)) } else { None }
}

/// Returns the variant with this index. The caller must ensure that the index is in range.
///
/// For any other index it returns the first variant, because a panic would make firmware link the
/// panic handler.
#[inline]
#[must_use]
pub const fn at<E: Cyclic>(index: usize) -> E {
    #[cfg(not(debug_assertions))]
    if Unrolled::<E>::STEPS_BY_ADDING {
        return Unrolled::at_or(index, E::FIRST);
    }
    E::ALL[if index < E::COUNT { index } else { 0 }]
}

#[expect(clippy::inline_always, reason = "`opt-level = \"z\"` would not inline them otherwise")]
impl<E: Cyclic> Position<E> {
    /// True if each variant's position is also its index, so that finding the index needs no table.
    pub(super) const EQUALS_INDEX: bool = E::__CYCLIC_PLAN.is_in_declared_order;

    /// `index & MASK` wraps an index around the chain without a comparison. That works if the
    /// number of variants is a power of two and none is detached. For other enums the mask is
    /// `usize::MAX`, which has no effect.
    pub(super) const MASK: usize =
        if E::COUNT.is_power_of_two() && E::COUNT == E::__CYCLIC_CHAIN_LEN {
            E::COUNT - 1
        } else {
            usize::MAX
        };

    /// The number of laps to add to a negative step count. It is large enough to make even
    /// `isize::MIN` non-negative.
    const LAPS: usize = isize::MIN.unsigned_abs().div_ceil(E::__CYCLIC_CHAIN_LEN);

    /// Converts an ordinal to a position. The two differ only if `#[cfg]` removes a variant.
    #[inline(always)]
    #[must_use]
    pub const fn from_ordinal(ordinal: usize) -> usize {
        E::__CYCLIC_PLAN.variants[ordinal].position
    }

    /// Returns the element of `table` for this position. The condition is always true, but it shows
    /// the optimiser that indexing cannot panic.
    #[inline(always)]
    const fn pick<T: Copy>(self, table: &[T]) -> T {
        table[if self.0 < table.len() { self.0 } else { 0 }]
    }

    /// Returns the next variant if `NEXT` is true, and the previous one otherwise.
    ///
    /// This reads a table. In an optimised build, an enum with up to 128 variants uses [`Unrolled`]
    /// instead, which compiles to arithmetic or to a `match`.
    #[inline(always)]
    const fn step<const NEXT: bool>(self) -> E {
        #[cfg(not(debug_assertions))]
        if Unrolled::<E>::STEPS_BY_ADDING {
            return if NEXT { Unrolled::count_up(self.0) } else { Unrolled::count_down(self.0) };
        } else if Unrolled::<E>::FITS {
            return if let Some(to) = Unrolled::neighbour::<NEXT>(self.0) { to } else { E::FIRST };
        }
        self.pick(const { E::__CYCLIC_VARIANTS.neighbours(NEXT) })
    }

    #[inline(always)]
    #[must_use]
    pub const fn next(self) -> E {
        self.step::<true>()
    }

    #[inline(always)]
    #[must_use]
    pub const fn prev(self) -> E {
        self.step::<false>()
    }

    #[inline(always)]
    #[must_use]
    pub const fn index(self) -> usize {
        if Self::EQUALS_INDEX {
            self.0
        } else if const { E::COUNT <= 256 } {
            self.pick(TablesOf::<E>::INDEX_BYTES) as usize
        } else {
            self.pick(TablesOf::<E>::INDICES) as usize
        }
    }

    #[inline(always)]
    #[must_use]
    pub const fn name(self) -> &'static str {
        self.pick(TablesOf::<E>::NAMES_BY_POSITION)
    }

    #[inline(always)]
    #[must_use]
    pub const fn checked_next(self) -> Option<E> {
        if self.index() < E::__CYCLIC_CHAIN_LEN - 1 { Some(self.next()) } else { None }
    }

    #[inline(always)]
    #[must_use]
    pub const fn checked_prev(self) -> Option<E> {
        if self.index() != 0 && self.on_chain() { Some(self.prev()) } else { None }
    }

    #[inline(always)]
    #[must_use]
    pub const fn saturating_next(self) -> E {
        if self.index() == E::__CYCLIC_CHAIN_LEN - 1 { E::LAST } else { self.next() }
    }

    #[inline(always)]
    #[must_use]
    pub const fn saturating_prev(self) -> E {
        if self.index() == 0 { E::FIRST } else { self.prev() }
    }

    #[inline(always)]
    #[must_use]
    pub const fn rotate(self, steps: isize) -> E {
        self.rotate_with_carry(steps).0
    }

    #[inline(always)]
    #[must_use]
    pub const fn rotate_with_carry(self, steps: isize) -> (E, isize) {
        if !self.on_chain() {
            return (self.next(), 0);
        }
        let (index, carry) = Self::wrap(self.index(), steps);
        (at(index), carry)
    }

    /// Adds `steps` to an index on the chain. Returns the new index, and how many times it wrapped.
    #[inline(always)]
    #[expect(clippy::cast_possible_wrap, reason = "the carry is negative if it wraps")]
    pub(crate) const fn wrap(index: usize, steps: isize) -> (usize, isize) {
        // Adding whole laps turns a step back into a step forward, and the sum cannot overflow. One
        // unsigned division is then enough, which matters on chips that divide in software.
        let (laps, len) = (if steps < 0 { Self::LAPS } else { 0 }, E::__CYCLIC_CHAIN_LEN);
        let total = (laps * len).wrapping_add_signed(steps) + index;
        (total % len, (total / len).wrapping_sub(laps) as isize)
    }

    /// The caller must have checked that the chain has an even length.
    #[inline(always)]
    #[must_use]
    #[expect(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
    pub const fn opposite(self) -> E {
        self.rotate(E::__CYCLIC_CHAIN_LEN as isize / 2)
    }

    #[inline(always)]
    #[must_use]
    pub const fn checked_step(self, steps: isize) -> Option<E> {
        match self.index().checked_add_signed(steps) {
            _ if !self.on_chain() => {
                if steps == 0 {
                    Some(self.next())
                } else {
                    None
                }
            }
            Some(index) if index < E::__CYCLIC_CHAIN_LEN => Some(at(index)),
            _ => None,
        }
    }

    #[inline(always)]
    #[must_use]
    pub const fn saturating_step(self, steps: isize) -> E {
        match self.checked_step(steps) {
            Some(variant) => variant,
            None if !self.on_chain() => self.next(),
            None if steps < 0 => E::FIRST,
            None => E::LAST,
        }
    }

    #[inline(always)]
    #[must_use]
    #[expect(clippy::cast_possible_wrap, reason = "the difference is meant to be signed")]
    pub const fn distance_to(self, other: Self) -> Option<usize> {
        let (from, to) = (self.index(), other.index());
        if !(self.on_chain() && other.on_chain()) {
            return if from == to { Some(0) } else { None };
        }
        Some(Self::wrap_negative(to.wrapping_sub(from) as isize))
    }

    /// Converts a negative index, which counts back from the end of the chain, to an ordinary one.
    /// Other indices are returned unchanged.
    #[inline(always)]
    #[expect(clippy::cast_sign_loss, reason = "adding a lap makes the number positive")]
    pub(crate) const fn wrap_negative(index: isize) -> usize {
        // If the enum has a mask, the mask handles negative indices too.
        if Self::MASK != usize::MAX || index >= 0 {
            index as usize & Self::MASK
        } else {
            E::__CYCLIC_CHAIN_LEN.wrapping_add_signed(index)
        }
    }

    #[inline(always)]
    #[must_use]
    #[expect(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
    pub const fn shortest_rotation_to(self, other: Self) -> Option<isize> {
        let Some(forward) = self.distance_to(other) else { return None };
        let (forward, len) = (forward as isize, E::__CYCLIC_CHAIN_LEN as isize);
        Some(if forward > len / 2 { forward - len } else { forward })
    }

    #[inline(always)]
    #[must_use]
    pub const fn on_chain(self) -> bool {
        // The first condition is constant. If no variant is detached, the second is optimised away.
        E::__CYCLIC_CHAIN_LEN == E::COUNT || self.index() < E::__CYCLIC_CHAIN_LEN
    }
}

#[cfg(test)]
mod tests {
    use core::marker::PhantomData;

    use super::{Position, at};
    use crate::test_enums::Shuffled;

    /// No caller passes such a number. The bounds checks exist only to show the optimiser that
    /// indexing never panics.
    #[test]
    fn a_number_out_of_range_does_not_panic() {
        let beyond = Position::<Shuffled>(2, PhantomData);
        assert_eq!((beyond.index(), beyond.name(), at::<Shuffled>(2).name()), (1, "B", "A"));
    }
}
