//! The search that `FromStr` makes when the text is not exactly a name.
//!
//! This file uses slice patterns in preference to iterators. Each iterator adapter is one more
//! function that the user's debug build would have to compile.

use super::error::ParseVariantError;
use super::matches::Matches;
use super::spellings::Spellings;
use crate::support::hash;

/// The index of the variant that `text` stands for.
#[cold]
#[inline]
pub fn search(spellings: &'static Spellings, text: &[u8]) -> Result<usize, ParseVariantError> {
    let text = trim(text);
    if let Ok(index) = spellings.search(text) {
        return Ok(index);
    }

    let (mut ignoring_case, mut ignoring_separators) = (Matches::None, Matches::None);
    let (text_ends, mut text_fingerprint, mut number) = (ends(text), None, 0);
    while let Some((spelling, index)) = spellings.get(number) {
        number += 1;
        // Comparing the first and last bytes rules out most spellings cheaply. The fingerprint
        // rules out nearly all the rest, and reads a long text only once.
        let spelling = spelling.as_bytes();
        if ends(spelling) != text_ends
            || fingerprint(spelling) != *text_fingerprint.get_or_insert_with(|| fingerprint(text))
        {
            continue;
        }
        if same_letters(spelling, text, WordBreaks::Count) {
            ignoring_case.add(index);
        } else if same_letters(spelling, text, WordBreaks::Skip) {
            ignoring_separators.add(index);
        }
    }

    if let Matches::None = ignoring_case { ignoring_separators } else { ignoring_case }
        .only(spellings)
}

/// Whether the separators between two words, as in `dark-blue`, count in a comparison.
#[derive(Clone, Copy)]
enum WordBreaks {
    Count,
    Skip,
}

/// Takes the first byte off `text`, and returns it in lower case. With [`WordBreaks::Skip`], it also
/// takes off a word break that follows.
#[inline]
fn take_letter(text: &mut &[u8], word_breaks: WordBreaks) -> Option<u8> {
    let &[byte, ref rest @ ..] = *text else { return None };
    let letter = byte.to_ascii_lowercase();
    *text = rest;
    if let (WordBreaks::Skip, b'a'..=b'z' | b'0'..=b'9') = (word_breaks, letter) {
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

#[inline]
fn same_letters(mut one: &[u8], mut other: &[u8], word_breaks: WordBreaks) -> bool {
    loop {
        match (take_letter(&mut one, word_breaks), take_letter(&mut other, word_breaks)) {
            (Some(a), Some(b)) if a == b => {}
            (None, None) => return true,
            _ => return false,
        }
    }
}

/// The first and last bytes, ignoring case. Two texts that match have the same ends.
#[inline]
fn ends(text: &[u8]) -> u16 {
    const CASE_BITS: u16 = 0x2020;
    match *text {
        [first, .., last] => u16::from_le_bytes([first, last]) | CASE_BITS,
        _ => 0,
    }
}

/// A hash that ignores case and word breaks. Two texts that match have the same fingerprint.
#[inline]
fn fingerprint(mut text: &[u8]) -> u32 {
    let mut hash = 0;
    while let Some(letter) = take_letter(&mut text, WordBreaks::Skip) {
        hash = hash::mix(hash, letter.into());
    }
    hash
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

#[cfg(test)]
mod tests {
    use super::{ends, fingerprint};

    /// No other test would notice a filter that lets everything through, since that is only slow.
    #[test]
    fn the_filters_tell_names_apart() {
        assert_ne!(ends(b"DarkBlue"), ends(b"DarkRed"));
        assert_ne!(fingerprint(b"DarkBlue"), fingerprint(b"DeepBlue"));
    }
}
