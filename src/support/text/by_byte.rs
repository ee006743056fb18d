//! Hashes and compares strings one byte at a time. This is the compact version, for
//! microcontrollers.

use super::Comparison;
use crate::support::hash::SCATTER;

/// A string to search for.
#[derive(Clone, Copy)]
pub struct Needle<'a>(&'a [u8]);

impl<'a> Needle<'a> {
    #[inline]
    pub const fn new(text: &'a [u8]) -> Self {
        Self(text)
    }

    #[inline]
    pub const fn caseless_hash(self) -> u32 {
        forgiving_hash(self.0)
    }

    #[inline]
    pub const fn is(self, other: &[u8]) -> bool {
        same(other, self.0)
    }

    #[inline]
    pub fn compare(self, other: &[u8]) -> Comparison {
        if self.is(other) {
            Comparison::Same
        } else if other.eq_ignore_ascii_case(self.0) {
            Comparison::SameButForCase
        } else {
            Comparison::Different
        }
    }
}

/// Returns a hash that ignores ASCII case and the separators `_`, `-` and space.
///
/// On a microcontroller this is the only string hash, so that one table serves every kind of
/// search.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the product is meant to wrap")]
pub const fn forgiving_hash(mut text: &[u8]) -> u32 {
    const CASE_BIT: u8 = b'a' ^ b'A';
    const WIDE_SCATTER: u64 = SCATTER as u64;
    let mut hash = 0;
    while let &[byte, ref rest @ ..] = text {
        // rustc interprets this for every byte of every name, so it avoids even a call to
        // `wrapping_mul`.
        match byte {
            b'_' | b'-' | b' ' => {}
            _ => hash = ((hash ^ (byte | CASE_BIT) as u32) as u64 * WIDE_SCATTER) as u32,
        }
        text = rest;
    }
    hash
}

#[inline]
pub const fn same(mut one: &[u8], mut other: &[u8]) -> bool {
    loop {
        match (one, other) {
            ([a, one_rest @ ..], [b, other_rest @ ..]) if *a == *b => {
                (one, other) = (one_rest, other_rest);
            }
            _ => return one.is_empty() && other.is_empty(),
        }
    }
}
