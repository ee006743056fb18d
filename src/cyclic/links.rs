//! A variant's links to its neighbours, and the steps that follow from them.
//!
//! Each enum has one `match`, which gives the [`Links`] of a variant. Every inherent item and every
//! method of [`Cyclic`] goes through those links, so no two of them can disagree.

use super::Cyclic;
use super::tables::{Indices, Tables};
#[cfg(not(debug_assertions))]
use super::unrolled::Unrolled;

/// The neighbours and numbers of a variant. The optimiser keeps only the fields that a caller reads.
pub struct Links<E> {
    /// Read this through [`Links::next`], which often has a cheaper source for it.
    pub(super) next: E,
    /// Read this through [`Links::prev`], for the same reason.
    pub(super) prev: E,
    pub numbers: Numbers,
}

/// The part of [`Links`] that is not generic, so that its code is compiled once for all enums.
#[derive(Clone, Copy)]
pub struct Numbers {
    /// Read this through [`Links::index`], which often has a cheaper source for it.
    pub(super) index: u16,
    /// Read this through [`Numbers::declared_at`], for the same reason.
    pub(super) declared_at: u16,
    /// The low bits of the discriminant. They come from `self as u16`, and so need no `match`.
    pub discriminant: u16,
}

impl Numbers {
    /// If the discriminants are consecutive, as they usually are, this is only a subtraction.
    #[inline]
    const fn declared_at(self, first_discriminant: Option<u16>) -> usize {
        match first_discriminant {
            // In a `usize`, the optimiser can cancel this against a later addition.
            Some(first @ ..0x8000) => (self.discriminant as usize).wrapping_sub(first as usize),
            // These discriminants may pass from -1 to 0, so the difference must wrap at 16 bits.
            Some(first) => self.discriminant.wrapping_sub(first) as usize,
            None => self.declared_at as usize,
        }
    }
}

// A derive would ask for `E: Copy`. An enum that lacks it would then get an error for each copy of
// its links, on top of the one that matters.
impl<E: Cyclic> Copy for Links<E> {}

#[allow(clippy::expl_impl_clone_on_copy, reason = "the same goes for `Clone`")]
impl<E: Cyclic> Clone for Links<E> {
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
    if Unrolled::<E>::APPLIES {
        return Unrolled::at_or(index, E::FIRST);
    }
    E::ALL[if index < E::COUNT { index } else { 0 }]
}

// If one of these methods stayed a call, its caller would have to load every field of the links from a
// table. Once it is inlined, only the fields that it reads are left.
#[expect(clippy::inline_always, reason = "`opt-level = \"z\"` would not inline them otherwise")]
impl<E: Cyclic> Links<E> {
    /// A whole number of laps of the chain, with at least as many steps as any negative `isize`.
    const LAPS: usize = isize::MIN.unsigned_abs().next_multiple_of(E::__CYCLIC_CHAIN_LEN);

    #[inline(always)]
    pub const fn next(self) -> E {
        #[cfg(not(debug_assertions))]
        if Unrolled::<E>::STEPS_BY_COUNTING {
            return Unrolled::next(self.index());
        }
        self.next
    }

    #[inline(always)]
    pub const fn prev(self) -> E {
        #[cfg(not(debug_assertions))]
        if Unrolled::<E>::STEPS_BY_COUNTING {
            return Unrolled::prev(self.index());
        }
        self.prev
    }

    #[inline(always)]
    pub const fn index(self) -> usize {
        let declared_at = self.numbers.declared_at(E::__CYCLIC_FIRST_DISCRIMINANT);
        match <E::__CyclicLayout as Tables<E>>::INDICES {
            Indices::AsDeclared => declared_at,
            Indices::Narrow { table } if declared_at < table.len() => table[declared_at] as usize,
            Indices::Wide { table } if declared_at < table.len() => table[declared_at] as usize,
            Indices::InLinks => self.numbers.index as usize,
            _ => 0,
        }
    }

    #[inline(always)]
    pub const fn declared_at(self) -> usize {
        self.numbers.declared_at(E::__CYCLIC_FIRST_DISCRIMINANT)
    }

    /// The names are stored by `declared_at`, because that is usually the discriminant itself.
    #[inline(always)]
    pub const fn name(self) -> &'static str {
        let names = <E::__CyclicLayout as Tables<E>>::NAMES_AS_DECLARED;
        let declared_at = self.numbers.declared_at(E::__CYCLIC_FIRST_DISCRIMINANT);
        if declared_at < names.len() { names[declared_at] } else { "" }
    }

    #[inline(always)]
    pub const fn checked_next(self) -> Option<E> {
        if self.index() < E::__CYCLIC_CHAIN_LEN - 1 { Some(self.next()) } else { None }
    }

    #[inline(always)]
    pub const fn checked_prev(self) -> Option<E> {
        if self.index() != 0 && self.on_chain() { Some(self.prev()) } else { None }
    }

    #[inline(always)]
    pub const fn saturating_next(self) -> E {
        if self.index() == E::__CYCLIC_CHAIN_LEN - 1 { E::LAST } else { self.next() }
    }

    #[inline(always)]
    pub const fn saturating_prev(self) -> E {
        if self.index() == 0 { E::FIRST } else { self.prev() }
    }

    #[inline(always)]
    pub const fn rotate(self, steps: isize) -> E {
        if !self.on_chain() {
            return self.next();
        }
        // Adding whole laps turns a step back into a step forward, and the sum cannot overflow. So
        // one unsigned division is enough, which matters on a chip that divides in software.
        let len = E::__CYCLIC_CHAIN_LEN;
        let laps = if steps < 0 { Self::LAPS } else { 0 };
        at((laps.wrapping_add_signed(steps) + self.index()) % len)
    }

    #[inline(always)]
    pub(crate) const fn on_chain(self) -> bool {
        // The first test is a constant. Unless a variant is detached, the second is optimised away.
        E::__CYCLIC_CHAIN_LEN == E::COUNT || self.index() < E::__CYCLIC_CHAIN_LEN
    }
}

#[cfg(test)]
mod tests {
    use super::at;
    use crate::fixtures::{Shuffled, Shuffled257};

    /// No caller passes such a number. The guards are there so that the optimiser can see that
    /// indexing never panics.
    #[test]
    fn a_number_out_of_range_does_not_panic() {
        let (mut narrow, mut wide) =
            (Shuffled::A.__cyclic_links(), Shuffled257::Off.__cyclic_links());
        (narrow.numbers.discriminant, wide.numbers.discriminant) = (2, 257);
        assert_eq!((narrow.index(), wide.index(), narrow.name()), (0, 0, ""));
        assert_eq!(at::<Shuffled>(2).name(), "A");
    }
}
