//! The bits of a set, read and written a machine word at a time.
//!
//! The bits are stored as an array of bytes, so that one type serves sets of every size and `set!`
//! can fill it in a `const`. Every length here is a constant, so copying the bytes of a word
//! compiles to one load or store.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::storage::Bits;

pub const WORD_BITS: usize = usize::BITS as usize;

impl<E: Cyclic> Set<E> {
    const WORD_BYTES: usize =
        if size_of::<Bits<E>>() < WORD_BITS / 8 { size_of::<Bits<E>>() } else { WORD_BITS / 8 };

    pub(super) const WORDS: usize = E::COUNT.div_ceil(WORD_BITS);

    /// Finds the bit of the variant with this index. Returns the number of its word, and its mask.
    #[inline]
    pub(super) fn locate(index: usize) -> (usize, usize) {
        (if Self::WORDS == 1 { 0 } else { index / WORD_BITS }, 1 << (index % WORD_BITS))
    }

    /// Returns the word with this number, or zero past the end of the set.
    #[inline]
    pub(super) fn word(&self, number: usize) -> usize {
        let mut word = [0; WORD_BITS / 8];
        let start = number * Self::WORD_BYTES;
        if let Some(bytes) = self.bytes.as_ref().get(start..start + Self::WORD_BYTES) {
            word[..Self::WORD_BYTES].copy_from_slice(bytes);
        }
        usize::from_le_bytes(word)
    }

    #[inline]
    pub(super) fn set_word(&mut self, number: usize, word: usize) {
        let start = number * Self::WORD_BYTES;
        if let Some(bytes) = self.bytes.as_mut().get_mut(start..start + Self::WORD_BYTES) {
            bytes.copy_from_slice(&word.to_le_bytes()[..Self::WORD_BYTES]);
        }
    }

    #[inline]
    pub(super) fn from_words(word: impl Fn(usize) -> usize) -> Self {
        let mut set = Self::new();
        for number in 0..Self::WORDS {
            set.set_word(number, word(number));
        }
        set
    }

    /// Returns the set of all indices below `end`, which is empty if `end` is negative. If `end`
    /// exceeds `COUNT`, the caller must clear the bits from `COUNT` up.
    #[inline]
    pub(super) fn below(end: isize) -> Self {
        let end = usize::try_from(end).unwrap_or(0);
        Self::from_words(|number| low_bits(end.saturating_sub(number * WORD_BITS)))
    }

    /// Returns the set of the variants on the chain.
    #[inline]
    #[expect(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
    pub(super) fn chain() -> Self {
        Self::below(E::__CYCLIC_CHAIN_LEN as isize)
    }

    /// Adds `by` to the index of each member. The caller must clear the bits from `COUNT` up.
    #[inline]
    pub(super) fn shift_up(&self, by: usize) -> Self {
        let (words, bits) = (by / WORD_BITS, by % WORD_BITS);
        let word =
            |number: usize, back| number.checked_sub(back).map_or(0, |number| self.word(number));
        // The bits from the neighbouring word move in two shifts, since one shift by a whole word
        // would overflow.
        Self::from_words(|number| {
            word(number, words) << bits | word(number, words + 1) >> 1 >> (WORD_BITS - 1 - bits)
        })
    }

    /// Subtracts `by` from the index of each member, and drops those that would become negative.
    #[inline]
    pub(super) fn shift_down(&self, by: usize) -> Self {
        let (words, bits) = (by / WORD_BITS, by % WORD_BITS);
        Self::from_words(|number| {
            self.word(number + words) >> bits
                | self.word(number + words + 1) << 1 << (WORD_BITS - 1 - bits)
        })
    }

    /// Returns the smallest index that belongs to a member and is at least `start`.
    #[inline]
    pub(super) fn index_from(&self, start: usize) -> Option<usize> {
        let mut number = start / WORD_BITS;
        let mut word = self.word(number) & (usize::MAX << (start % WORD_BITS));
        while word == 0 {
            number += 1;
            if number >= Self::WORDS {
                return None;
            }
            // If the next word is empty too, skip it. Arithmetic avoids a branch that would be
            // mispredicted.
            number += usize::from(self.word(number) == 0);
            word = self.word(number);
        }
        Some(number * WORD_BITS + word.trailing_zeros() as usize)
    }

    /// Returns the largest index that belongs to a member and is less than `end`.
    #[inline]
    pub(super) fn index_before(&self, end: usize) -> Option<usize> {
        let last = end.checked_sub(1)?;
        let mut number = last / WORD_BITS;
        let mut word = self.word(number) & low_bits(last % WORD_BITS + 1);
        while word == 0 {
            number = number.checked_sub(1)?;
            number = number.saturating_sub(usize::from(self.word(number) == 0));
            word = self.word(number);
        }
        Some(number * WORD_BITS + word.checked_ilog2()? as usize)
    }
}

/// Returns a word with its lowest `count` bits set. If `count` is too large, all bits are set.
#[inline]
fn low_bits(count: usize) -> usize {
    if count < WORD_BITS { (1 << count) - 1 } else { usize::MAX }
}
