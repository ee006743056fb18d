//! The three ways to read a text. Each is a type, so that a program links only those that it uses.

use super::error::ParseVariantError;
use super::forgiving;
use super::loose::Candidates;
use super::matches::Matches;
use super::spellings::Spellings;

pub trait Strictness {
    /// `loose_slots` is what [`loose::slots`](super::loose::slots) gives for `spellings`.
    fn index_of(
        spellings: &'static Spellings,
        loose_slots: &'static [u16],
        text: &str,
    ) -> Result<usize, ParseVariantError>;
}

/// The option `exact`.
pub struct Exact;

impl Strictness for Exact {
    #[inline]
    fn index_of(
        spellings: &'static Spellings,
        _: &'static [u16],
        text: &str,
    ) -> Result<usize, ParseVariantError> {
        match spellings.search(text.as_bytes()) {
            Ok(index) => Ok(index),
            Err(_) => Err(ParseVariantError::new(spellings, None)),
        }
    }
}

/// The option `ignore_case`.
pub struct IgnoreCase;

impl Strictness for IgnoreCase {
    #[inline]
    fn index_of(
        spellings: &'static Spellings,
        loose_slots: &'static [u16],
        text: &str,
    ) -> Result<usize, ParseVariantError> {
        if let Ok(index) = spellings.search(text.as_bytes()) {
            return Ok(index);
        }
        let mut candidates = Candidates::new(spellings, loose_slots, text.as_bytes());
        let mut matches = Matches::None;
        while let Some((spelling, index)) = candidates.next() {
            if spelling.eq_ignore_ascii_case(text) {
                matches.add(index);
            }
        }
        matches.only(spellings)
    }
}

/// What an extra does when it has neither option.
pub struct Forgiving;

impl Strictness for Forgiving {
    #[inline]
    fn index_of(
        spellings: &'static Spellings,
        loose_slots: &'static [u16],
        text: &str,
    ) -> Result<usize, ParseVariantError> {
        match spellings.search(text.as_bytes()) {
            Ok(index) => Ok(index),
            Err(_) => forgiving::search(spellings, loose_slots, text.as_bytes()),
        }
    }
}
