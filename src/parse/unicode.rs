//! The last step of forgiving parsing, which ignores the case of letters outside ASCII.
//!
//! This links the standard library's table for `char::to_uppercase`. An enum therefore uses it only
//! if [`need_unicode_case`] returns true for its names.

use super::candidates::{Closeness, Matches};
use super::error::Cause;
use super::forgiving::take_letter;
use super::spellings::Choices;

/// Pointers to the two functions in this file. If generic code called them directly, rustc would
/// load their code for every enum, even in a branch whose constant condition is false.
#[derive(Clone, Copy)]
pub struct UnicodeCase {
    pub search: fn(Choices, &str) -> Result<usize, Cause>,
    pub compare: fn(&str, &str) -> Option<Closeness>,
}

impl UnicodeCase {
    #[inline]
    pub const fn for_names(names: &[&str]) -> Option<Self> {
        if need_unicode_case(names) { Some(Self { search, compare }) } else { None }
    }
}

/// Returns whether any of the names may contain a letter outside ASCII that has two cases.
///
/// The UTF-8 prefix of a character is enough to rule out signs such as `°` and `±`, and Chinese and
/// Japanese. On AVR this always returns false, because the table would have to fit in RAM.
#[inline]
const fn need_unicode_case(mut names: &[&str]) -> bool {
    while let [name, others @ ..] = names {
        let mut unread = name.as_bytes();
        // rustc interprets this loop for every enum that is parsed, so it skips four ASCII bytes at
        // a time.
        while let &[a, b, c, d, ref rest @ ..] = unread {
            if a | b | c | d >= 0x80 {
                break;
            }
            unread = rest;
        }
        while let &[byte, ref rest @ ..] = unread {
            // The first pattern is `µ`.
            if byte >= 0x80 && matches!(unread, [0xC2, 0xB5, ..] | [0xC3..=0xE2 | 0xEA..=0xFF, ..])
            {
                return cfg!(not(target_arch = "avr"));
            }
            unread = rest;
        }
        names = others;
    }
    false
}

/// Compares `text` with every name and alias.
#[cold]
#[inline]
fn search(choices: Choices, text: &str) -> Result<usize, Cause> {
    let (text, mut matches) = (text.trim(), Matches::new(choices));
    for (spelling, &index) in choices.spellings.texts.iter().zip(choices.spellings.indices) {
        if let Some(closeness) = compare(spelling, text) {
            matches.add(closeness, index.into());
        }
    }
    matches.only()
}

/// Returns how closely two texts match once both are in upper case.
#[inline]
fn compare(one: &str, other: &str) -> Option<Closeness> {
    if capitals(one, true).eq(capitals(other, true)) {
        Some(Closeness::IgnoringCase)
    } else {
        capitals(one, false).eq(capitals(other, false)).then_some(Closeness::IgnoringSeparators)
    }
}

/// Returns the characters of `text` in upper case, with or without the separators between words.
#[inline]
fn capitals(text: &str, keep_separators: bool) -> impl Iterator<Item = char> {
    // `take_letter` moves `unread` past each letter and any separators after it. So a character
    // that lies before `unread` is a separator that was skipped.
    let mut unread = text.as_bytes();
    let kept = text.char_indices().filter(move |&(offset, character)| {
        let is_next_letter = offset == text.len() - unread.len();
        if is_next_letter {
            (0..character.len_utf8()).for_each(|_| _ = take_letter(&mut unread));
        }
        is_next_letter || keep_separators
    });
    kept.flat_map(|(_, character)| character.to_uppercase())
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::need_unicode_case;

    #[test]
    fn every_letter_with_two_cases_is_noticed() {
        for letter in '\u{80}'..=char::MAX {
            if letter.to_uppercase().ne([letter]) || letter.to_lowercase().ne([letter]) {
                assert!(need_unicode_case(&["a", &letter.to_string()]), "{letter}");
            }
        }
        assert!(!need_unicode_case(&["Plain", "°C", "±2 g", "m²", "月曜日"]));
    }
}
