//! The hash table for names and for `lookup!`. It is built at compile time, and searched by linear
//! probing.
//!
//! A table is a slice of slots. Each slot is empty, or holds the index of a key in a separate list.
//! The keys are fixed at compile time and at least half of the slots are empty, so no input at run
//! time can cause a long search.
//!
//! The slots are an array of arrays, such as `[[u16; SLOTS_PER_KEY]; N]`, because stable Rust does
//! not allow `[u16; SLOTS_PER_KEY * N]` for a generic `N`. Each inner array is called a row.

use super::target::IS_MICROCONTROLLER;

pub const EMPTY: u16 = u16::MAX;

/// More slots mean fewer collisions, but take more flash.
pub const SLOTS_PER_KEY: usize = if IS_MICROCONTROLLER { 2 } else { 4 };

/// An odd number whose bits look random: 2^32 divided by the golden ratio.
pub const SCATTER: u32 = 0x9E37_79B9;

/// Walks through the slots that might hold a key with a given hash.
pub struct Search {
    /// The slot to look at next. Once [`Search::next`] has returned `None`, this slot is empty, and
    /// a new key with that hash goes into it.
    pub slot: usize,
}

impl Search {
    /// Picks the first slot from the high bits of the hash, because those are the best mixed.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "a table has fewer than 2^18 slots")]
    pub const fn new(hash: u32, len: usize) -> Self {
        Self { slot: (((hash >> 18) * len as u32) >> 14) as usize }
    }

    /// Returns the index of the next key that might match, or `None` on reaching an empty slot.
    #[inline]
    pub const fn next<const ROW: usize>(&mut self, rows: &[[u16; ROW]]) -> Option<usize> {
        if self.slot / ROW >= rows.len() {
            self.slot = 0;
        }
        let (row, column) = (self.slot / ROW, self.slot % ROW);
        if row < rows.len() && rows[row][column] != EMPTY {
            self.slot += 1;
            return Some(rows[row][column] as usize);
        }
        None
    }
}

#[inline]
pub const fn mix(hash: u32, word: u32) -> u32 {
    (hash.rotate_left(13) ^ word).wrapping_mul(SCATTER)
}

/// Mixes the bits of a hash once more. Multiplication alone would put keys that are evenly spaced
/// by certain numbers, such as 10,946, in adjacent slots.
#[inline]
pub const fn finish(hash: u32) -> u32 {
    (hash ^ hash >> 15).wrapping_mul(SCATTER)
}

#[inline(always)]
#[expect(clippy::inline_always, reason = "once inlined, a narrow key skips the words it lacks")]
#[expect(clippy::cast_possible_truncation, reason = "each cast picks out one word")]
pub const fn of_number(seed: u32, number: u128) -> u32 {
    let high = mix(mix(seed, (number >> 96) as u32), (number >> 64) as u32);
    mix(mix(high, (number >> 32) as u32), number as u32)
}

#[cfg(test)]
mod tests {
    use super::{EMPTY, Search};

    #[test]
    fn a_search_wraps_and_ends_at_an_empty_slot() {
        let (slots, mut search) = ([[5, EMPTY], [7, 6]], Search::new(u32::MAX, 4));
        assert_eq!([(); 3].map(|()| search.next(&slots)), [Some(6), Some(5), None]);
        assert_eq!((search.slot, search.next::<2>(&[])), (1, None));
    }
}
