//! What the one `match` of an enum yields, and the steps that follow from it.
//!
//! The inherent items and the methods of [`Cyclic`] are each a field of a row or one call into
//! this file, which is why they cannot disagree.

use crate::Cyclic;
use crate::tables::{Indices, Tables};

/// The neighbours and numbers of a variant. The optimiser keeps only the fields that a caller reads.
#[derive(Clone, Copy)]
pub struct Row<E> {
    pub next: E,
    pub prev: E,
    /// Read it with [`Row::index`].
    pub index: u16,
    /// Where this is the discriminant, the macro casts for it, and only a step needs the `match`.
    pub place: u16,
}

#[inline]
#[must_use]
pub const fn from_index<E: Cyclic>(index: usize) -> Option<E> {
    if index < E::COUNT { Some(at(index)) } else { None }
}

/// The variant at an index known to be in range. It cannot panic, so that firmware need not link
/// the code to do so.
#[inline]
#[must_use]
pub const fn at<E: Cyclic>(index: usize) -> E {
    #[cfg(all(target_os = "none", not(debug_assertions)))]
    if crate::unrolled::Unrolled::<E>::PAYS {
        return crate::unrolled::Unrolled::at(index);
    }
    E::ALL[if index < E::COUNT { index } else { 0 }]
}

impl<E: Cyclic> Row<E> {
    const LAPS: usize = isize::MIN.unsigned_abs().next_multiple_of(E::__CYCLIC_CHAIN_LEN);

    #[inline]
    pub const fn index(self) -> usize {
        let place = self.place as usize;
        match <E::__CyclicSizes as Tables<E>>::INDICES {
            Indices::InRow => self.index as usize,
            Indices::Places => place,
            Indices::Narrow { by_place } if place < by_place.len() => by_place[place] as usize,
            Indices::Wide { by_place } if place < by_place.len() => by_place[place] as usize,
            _ => 0,
        }
    }

    /// Names are kept by place, which is usually the discriminant, and then costs no look-up.
    #[inline]
    pub const fn name(self) -> &'static str {
        let (names, place) = (<E::__CyclicSizes as Tables<E>>::NAMES_BY_PLACE, self.place as usize);
        if place < names.len() { names[place] } else { "" }
    }

    #[inline]
    pub const fn checked_next(self) -> Option<E> {
        if self.index() < E::__CYCLIC_CHAIN_LEN - 1 { Some(self.next) } else { None }
    }

    #[inline]
    pub const fn checked_prev(self) -> Option<E> {
        if self.index() != 0 && self.on_chain() { Some(self.prev) } else { None }
    }

    #[inline]
    pub const fn saturating_next(self) -> E {
        if self.index() == E::__CYCLIC_CHAIN_LEN - 1 { E::LAST } else { self.next }
    }

    #[inline]
    pub const fn saturating_prev(self) -> E {
        if self.index() == 0 { E::FIRST } else { self.prev }
    }

    #[inline]
    pub const fn rotate(self, steps: isize) -> E {
        if !self.on_chain() {
            return self.next;
        }
        // Whole laps make any step positive, and leave room for the index. One unsigned division
        // is then enough, which matters on a chip that divides in software.
        let len = E::__CYCLIC_CHAIN_LEN;
        let laps = if steps < 0 { Self::LAPS } else { 0 };
        at((laps.wrapping_add_signed(steps) + self.index()) % len)
    }

    #[inline]
    pub(crate) const fn on_chain(self) -> bool {
        // The first test is constant, and spares most enums the second.
        E::__CYCLIC_CHAIN_LEN == E::COUNT || self.index() < E::__CYCLIC_CHAIN_LEN
    }
}

#[cfg(test)]
mod tests {
    use super::{Row, at};
    use crate::fixtures::{Shuffled, Shuffled257};

    /// No caller gets this far, but only the guards let the optimiser drop the code to panic.
    #[test]
    fn a_number_out_of_range_does_not_panic() {
        let narrow = Row { place: 2, ..Shuffled::A.__cyclic_row() };
        let wide = Row { place: 257, ..Shuffled257::Off.__cyclic_row() };
        assert_eq!((narrow.index(), wide.index(), narrow.name()), (0, 0, ""));
        assert_eq!(at::<Shuffled>(2).name(), "A");
    }
}
