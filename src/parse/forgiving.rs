//! The full search of forgiving parsing, which ignores case, separators and surrounding white
//! space.
//!
//! This file prefers slice patterns to iterators, because each iterator adapter is one more
//! function to compile in the user's debug build.

use super::candidates::{Candidates, Closeness, Matches};
use super::error::Cause;
use super::spellings::{Choices, Slots};
use crate::support::target::IS_MICROCONTROLLER;
use crate::support::text::{Comparison, Needle, forgiving_hash};

/// Returns the index of the variant that best matches `untrimmed`. It is called only after the
/// first hash lookup, in `Choices::forgiving`, has failed.
#[cold]
#[inline]
pub fn search(
    choices: Choices,
    forgiving_slots: &'static Slots,
    untrimmed: &[u8],
) -> Result<usize, Cause> {
    let text = if !IS_MICROCONTROLLER && is_surely_trimmed(untrimmed) {
        untrimmed
    } else {
        trim(untrimmed)
    };
    let (mut candidates, mut matches) =
        (Candidates::new(forgiving_slots, forgiving_hash(text)), Matches::new(choices));
    while let Some((spelling, index)) = candidates.next(choices.spellings) {
        match Needle::new(text).compare(spelling) {
            Comparison::Same => matches.add(Closeness::Exactly, index),
            Comparison::SameButForCase => matches.add(Closeness::IgnoringCase, index),
            Comparison::Different if same_letters(spelling, text) => {
                matches.add(Closeness::IgnoringSeparators, index);
            }
            Comparison::Different => {}
        }
    }
    matches.only()
}

/// Returns how closely two texts match, if they differ at most in ASCII case and in separators.
#[inline]
pub fn compare(one: &str, other: &str) -> Option<Closeness> {
    let (one, other) = (trim(one.as_bytes()), trim(other.as_bytes()));
    if one.eq_ignore_ascii_case(other) {
        Some(Closeness::IgnoringCase)
    } else {
        same_letters(one, other).then_some(Closeness::IgnoringSeparators)
    }
}

/// Removes the first byte from `text`, and returns it in lower case. If a word separator follows,
/// such as the `-` in `dark-blue`, that is removed too.
#[inline]
pub fn take_letter(text: &mut &[u8]) -> Option<u8> {
    let &[byte, ref rest @ ..] = *text else { return None };
    let letter = byte.to_ascii_lowercase();
    *text = rest;
    if let b'a'..=b'z' | b'0'..=b'9' = letter {
        let (mut after, mut separator) = (rest, 0);
        while let &[byte @ (b'_' | b'-' | b' '), ref further @ ..] = after {
            (after, separator) = (further, byte);
        }
        // Drop the separators if a letter follows, or if they are between a letter and a digit. The
        // exception is a `-` before a digit, which may be a minus sign. Separators between two
        // digits are kept, so that two numbers are not joined.
        if let (_, _, [b'a'..=b'z' | b'A'..=b'Z', ..])
        | (b'a'..=b'z', b'_' | b' ', [b'0'..=b'9', ..]) = (letter, separator, after)
        {
            *text = after;
        }
    }
    Some(letter)
}

/// Returns true if two strings are equal apart from ASCII case and word separators.
#[inline]
fn same_letters(mut one: &[u8], mut other: &[u8]) -> bool {
    loop {
        match (take_letter(&mut one), take_letter(&mut other)) {
            (Some(a), Some(b)) if a == b => {}
            (None, None) => return true,
            _ => return false,
        }
    }
}

/// Returns true if `text` has at least two bytes, and starts and ends with a visible ASCII
/// character. Such a string needs no trimming.
#[inline]
pub fn is_surely_trimmed(text: &[u8]) -> bool {
    matches!(text, [b'!'..=b'~', .., b'!'..=b'~'])
}

/// Equivalent to `str::trim`, which uses a 256-byte table that AVR would copy to RAM. The patterns
/// are the Unicode white space characters, encoded as UTF-8.
#[inline]
fn trim(mut text: &[u8]) -> &[u8] {
    macro_rules! strip {
        ($([$($byte:pat),+])+) => {
            while let $([$($byte),+, rest @ ..] | [rest @ .., $($byte),+])|+ = text {
                text = rest;
            }
        };
    }
    strip! {
        [b'\t'..=b'\r' | b' ']
        [0xC2, 0x85 | 0xA0]
        [0xE1, 0x9A, 0x80]
        [0xE2, 0x80, 0x80..=0x8A | 0xA8 | 0xA9 | 0xAF]
        [0xE2, 0x81, 0x9F]
        [0xE3, 0x80, 0x80]
    }
    text
}
