//! Hashes and compares strings eight bytes at a time. This is the fast version, for all targets
//! except microcontrollers.
//!
//! A string of up to 16 bytes is fully covered by its first and last 64-bit word. Most names
//! therefore need no loop. That avoids mispredicted branches at run time, and leaves rustc fewer
//! steps to interpret when it builds a table.

use super::Comparison;
use crate::support::target::inline_for_speed;

/// An odd number whose bits look random: 2^64 divided by the golden ratio.
const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

/// A one in each byte of a word.
const EACH_BYTE: u64 = u64::MAX / 0xFF;

/// In each byte, the bit that distinguishes an uppercase ASCII letter from a lowercase one.
const CASE_BITS: u64 = EACH_BYTE * (b'a' ^ b'A') as u64;

/// A text is covered by its first word and its last if it has at most this many bytes.
const TWO_WORDS: usize = 16;

/// A string to search for. Its first and last word are read once, and used for the hash and for
/// each comparison.
#[derive(Clone, Copy)]
pub struct Needle<'a> {
    text: &'a [u8],
    front: u64,
    back: u64,
}

impl<'a> Needle<'a> {
    /// Reads the first and the last word of `text`. In a short string, they overlap.
    #[inline]
    #[expect(clippy::many_single_char_names, reason = "they are the bytes of a word")]
    pub const fn new(text: &'a [u8]) -> Self {
        let (front, back) = match (text, text) {
            (&[a, b, c, d, e, f, g, h, ..], &[.., s, t, u, v, w, x, y, z]) => (
                u64::from_ne_bytes([a, b, c, d, e, f, g, h]),
                u64::from_ne_bytes([s, t, u, v, w, x, y, z]),
            ),
            (&[a, b, c, d, ..], &[.., w, x, y, z]) => {
                (u32::from_ne_bytes([a, b, c, d]) as u64, u32::from_ne_bytes([w, x, y, z]) as u64)
            }
            (&[a, b, ..], &[.., z]) => (u16::from_ne_bytes([a, b]) as u64, z as u64),
            (&[a], _) => (a as u64, 0),
            _ => (0, 0),
        };
        Self { text, front, back }
    }

    /// Returns the part between the first and the last word, or `None` if there is no such part.
    #[inline]
    const fn middle(self) -> Option<Self> {
        match self.text {
            [_, _, _, _, _, _, _, _, middle @ .., _, _, _, _, _, _, _, _]
                if self.text.len() > TWO_WORDS =>
            {
                Some(Self::new(middle))
            }
            _ => None,
        }
    }

    /// Returns a hash that ignores ASCII case.
    #[inline]
    pub const fn caseless_hash(self) -> u32 {
        self.hash_ignoring(CASE_BITS)
    }

    #[inline]
    const fn hash_ignoring(mut self, bits: u64) -> u32 {
        let mut hash = self.text.len() as u64;
        loop {
            hash = (hash ^ (self.front | bits)).wrapping_mul(SCATTER);
            hash = (hash ^ hash >> 32 ^ (self.back | bits)).wrapping_mul(SCATTER);
            let Some(middle) = self.middle() else { return (hash >> 32) as u32 };
            self = middle;
        }
    }

    #[inline]
    pub const fn is(mut self, other: &[u8]) -> bool {
        if self.text.len() != other.len() {
            return false;
        }
        let mut other = Needle::new(other);
        while self.front == other.front && self.back == other.back {
            let (Some(ours), Some(theirs)) = (self.middle(), other.middle()) else { return true };
            (self, other) = (ours, theirs);
        }
        false
    }

    inline_for_speed! {
        pub fn compare(self, other: &[u8]) -> Comparison {
            if self.text.len() != other.len() {
                return Comparison::Different;
            }
            let (is_short, other) = (other.len() <= TWO_WORDS, Needle::new(other));
            let same_ends = self.front == other.front && self.back == other.back;
            if same_ends && (is_short || self.text == other.text) {
                Comparison::Same
            } else if differ_only_in_case(self.front, other.front)
                && differ_only_in_case(self.back, other.back)
                && (is_short || self.text.eq_ignore_ascii_case(other.text))
            {
                Comparison::SameButForCase
            } else {
                Comparison::Different
            }
        }
    }
}

/// Returns a case-sensitive hash, for the keys of `lookup!`.
#[inline]
pub const fn hash(text: &[u8]) -> u32 {
    Needle::new(text).hash_ignoring(0)
}

#[inline]
pub const fn same(one: &[u8], other: &[u8]) -> bool {
    one.len() == other.len() && Needle::new(one).is(other)
}

/// Returns true if two words differ at most in the case of their ASCII letters.
///
/// All eight bytes are tested at once. `from_a` has the top bit of a byte set if that byte is at
/// least `a`, and `past_z` if it is above `z`. The top bits are cleared first, so that no addition
/// carries into the next byte.
#[inline]
const fn differ_only_in_case(one: u64, other: u64) -> bool {
    const TOP_BITS: u64 = EACH_BYTE * 0x80;
    let small = (other | CASE_BITS) & !TOP_BITS;
    let from_a = small + EACH_BYTE * (0x80 - b'a' as u64);
    let past_z = small + EACH_BYTE * (0x7F - b'z' as u64);
    let letters = from_a & !past_z & !other & TOP_BITS;
    (one ^ other) & !(letters >> 2) == 0
}
