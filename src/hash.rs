//! The hash table behind names and `lookup!`, built at compile time and searched in `const fn`s.
//!
//! A table is a slice of slots, each empty or the number of a key; its owner keeps the keys. The
//! keys are fixed and at least half the slots stay empty, so no input can make a search long.

pub const EMPTY: u16 = u16::MAX;

/// More slots mean fewer collisions, and more flash.
pub const SLOTS_PER_KEY: usize = if usize::BITS == 64 { 4 } else { 2 };

/// An odd number whose bits look random: 2^32 divided by the golden ratio.
const SCATTER: u32 = 0x9E37_79B9;

/// A search through a table: the keys that might have a given hash.
pub struct Search {
    /// Once [`Search::next`] has given `None`, this is where a key with that hash belongs.
    pub slot: usize,
}

impl Search {
    /// Scales the high bits of the hash, which are the well mixed ones, to the length of the table.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "a table has fewer than 2^18 slots")]
    pub const fn new(hash: u32, len: usize) -> Self {
        Self { slot: (((hash >> 18) * len as u32) >> 14) as usize }
    }

    #[inline]
    pub const fn next(&mut self, slots: &[u16]) -> Option<usize> {
        let len = slots.len();
        if self.slot >= len {
            self.slot = 0;
        }
        if self.slot < len && slots[self.slot] != EMPTY {
            self.slot += 1;
            return Some(slots[self.slot - 1] as usize);
        }
        None
    }
}

#[inline]
pub const fn mix(hash: u32, word: u32) -> u32 {
    (hash.rotate_left(13) ^ word).wrapping_mul(SCATTER)
}

#[inline(always)]
#[expect(clippy::inline_always, reason = "inlined, the words that a narrow type lacks fold away")]
#[expect(clippy::cast_possible_truncation, reason = "each cast picks out one word")]
pub const fn of_number(number: u128) -> u32 {
    let high = mix(mix(0, (number >> 96) as u32), (number >> 64) as u32);
    mix(mix(high, (number >> 32) as u32), number as u32)
}

#[cfg(test)]
mod tests {
    use super::{EMPTY, Search};

    #[test]
    fn a_search_wraps_and_ends_at_an_empty_slot() {
        let (slots, mut search) = ([5, EMPTY, 7, 6], Search::new(u32::MAX, 4));
        assert_eq!([(); 3].map(|()| search.next(&slots)), [Some(6), Some(5), None]);
        assert_eq!((search.slot, search.next(&[])), (1, None));
    }
}
