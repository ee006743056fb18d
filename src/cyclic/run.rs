//! Finds out whether the discriminants of an enum are consecutive, by looking at their values.
//!
//! The source cannot tell. The numbers may be written out, or an attribute macro may set them.

use super::Cyclic;
use crate::plan::NONE;

/// A walk over the variants in the order of declaration. The macro casts each variant that
/// [`next`](Self::next) gives, and passes the number to [`extend`](Self::extend).
///
/// Only the low 16 bits of a discriminant are looked at. That is enough, because the only use of the
/// result is to subtract `first` from those same bits.
pub struct Run {
    /// The first discriminant, for as long as the others have followed it without a gap.
    pub first: Option<u16>,
    len: u16,
    written_at: usize,
}

impl Run {
    pub const START: Self = Self { first: Some(0), len: 0, written_at: 0 };

    /// The next variant, or `None` after the last one or after a gap.
    pub const fn next<E: Cyclic>(&mut self) -> Option<E> {
        while let (Some(_), true) = (self.first, (self.len as usize) < E::COUNT) {
            let index = E::__CYCLIC_PLAN.indices[self.written_at];
            self.written_at += 1;
            if index != NONE {
                return Some(E::ALL[index]);
            }
        }
        None
    }

    #[inline]
    pub const fn extend(&mut self, discriminant: u16) {
        self.first = match self.first {
            _ if self.len == 0 => Some(discriminant),
            Some(first) if discriminant.wrapping_sub(first) == self.len => Some(first),
            _ => None,
        };
        self.len += 1;
    }
}
