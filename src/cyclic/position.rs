//! A variant's place in the declaration, and the steps that follow from it.
//!
//! Each enum has one `match`, which gives the position of a variant. If the discriminants are
//! consecutive, the optimiser reduces that `match` to the discriminant itself. Every inherent item and
//! every method of the two traits starts from this number, so no two of them can disagree.

use core::marker::PhantomData;

use super::Cyclic;
use super::tables::{Tables, TablesOf};
#[cfg(not(debug_assertions))]
use super::unrolled::Unrolled;

/// The place of a variant among those that are present, in the order of declaration.
pub struct Position<E>(pub usize, pub PhantomData<E>);

// A derive would ask for `E: Copy`. An enum that lacks it would then get an error for each copy of
// its position, on top of the one that matters.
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

/// The variant with this index, which the caller knows to be in range.
///
/// Any other index gives the first variant. A panic would make firmware link the panic handler.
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
    /// True if the chain is in declared order, so that no table is needed to find an index.
    pub(super) const EQUALS_INDEX: bool = E::__CYCLIC_PLAN.is_in_declared_order;

    /// If the number of variants is a power of two and none is detached, `index & MASK` wraps an index
    /// without a comparison. For any other enum this is `usize::MAX`, which changes nothing.
    pub(super) const MASK: usize =
        if E::COUNT.is_power_of_two() && E::COUNT == E::__CYCLIC_CHAIN_LEN {
            E::COUNT - 1
        } else {
            usize::MAX
        };

    /// This many laps of the chain have at least as many steps as any negative `isize`.
    const LAPS: usize = isize::MIN.unsigned_abs().div_ceil(E::__CYCLIC_CHAIN_LEN);

    /// The position of the variant written at this number, in an enum where `#[cfg]` may remove some.
    #[inline(always)]
    #[must_use]
    pub const fn from_ordinal(ordinal: usize) -> usize {
        E::__CYCLIC_PLAN.variants[ordinal].position
    }

    /// The entry of `table` for this position. The test never fails, but lets the optimiser see that
    /// indexing cannot panic.
    #[inline(always)]
    const fn pick<T: Copy>(self, table: &[T]) -> T {
        table[if self.0 < table.len() { self.0 } else { 0 }]
    }

    /// The successor or else the predecessor.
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
        // Adding whole laps turns a step back into a step forward, and the sum cannot overflow. So
        // one unsigned division is enough, which matters on a chip that divides in software.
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

    /// Turns an index that counts back from the end of the chain, such as -1, into an ordinary one.
    #[inline(always)]
    #[expect(clippy::cast_sign_loss, reason = "adding a lap makes the number positive")]
    pub(crate) const fn wrap_negative(index: isize) -> usize {
        // A real mask wraps a negative index too. `usize::MAX` leaves any other index as it is.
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
        // The first test is a constant. Unless a variant is detached, the second is optimised away.
        E::__CYCLIC_CHAIN_LEN == E::COUNT || self.index() < E::__CYCLIC_CHAIN_LEN
    }
}

#[cfg(test)]
mod tests {
    use core::marker::PhantomData;

    use super::{Position, at};
    use crate::test_enums::Shuffled;

    /// No caller passes such a number. The guards are there so that the optimiser can see that
    /// indexing never panics.
    #[test]
    fn a_number_out_of_range_does_not_panic() {
        let beyond = Position::<Shuffled>(2, PhantomData);
        assert_eq!((beyond.index(), beyond.name(), at::<Shuffled>(2).name()), (1, "B", "A"));
    }
}
