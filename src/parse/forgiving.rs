//! The search that `FromStr` makes when the first table has no plain answer.
//!
//! This file uses slice patterns in preference to iterators. Each iterator adapter is one more
//! function that the user's debug build would have to compile.

use super::candidates::{Candidates, Closeness, Matches};
use super::error::Cause;
use super::spellings::{Choices, Slots};
use crate::support::target::IS_MICROCONTROLLER;
use crate::support::text::{Comparison, Needle, forgiving_hash};

/// The index of the variant that `untrimmed` stands for, when it is not exactly the spelling of one that is accepted.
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

/// Takes the first byte off `text`, and returns it in lower case. It also takes off a break between
/// two words that follows, as in `dark-blue`.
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
        // Two kinds of separator are kept. A `-` before a digit may be a minus sign, and dropping a
        // separator between two digits would join two numbers.
        if let (_, _, [b'a'..=b'z' | b'A'..=b'Z', ..])
        | (b'a'..=b'z', b'_' | b' ', [b'0'..=b'9', ..]) = (letter, separator, after)
        {
            *text = after;
        }
    }
    Some(letter)
}

/// Whether two texts are equal but for case and the breaks between words.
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

/// Whether `text` starts and ends in a visible ASCII character, which is a quick sign that it needs no trimming.
#[inline]
pub fn is_surely_trimmed(text: &[u8]) -> bool {
    matches!(text, [b'!'..=b'~', .., b'!'..=b'~'])
}

/// Does what `str::trim` does. That function has a table of 256 bytes, which AVR would copy to RAM.
/// The patterns here are Unicode's white space characters, encoded in UTF-8.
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
