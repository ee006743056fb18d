//! The three ways to read a text. Each is a type, so that a program links only those that it uses.

use super::error::ParseVariantError;
use super::forgiving;
use super::matches::Matches;
use super::spellings::Spellings;

pub trait Strictness {
    fn index_of(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError>;
}

/// The option `exact`.
pub struct Exact;

impl Strictness for Exact {
    #[inline]
    fn index_of(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError> {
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
    fn index_of(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError> {
        if let Ok(index) = spellings.search(text.as_bytes()) {
            return Ok(index);
        }
        let (mut matches, mut number) = (Matches::None, 0);
        while let Some((spelling, index)) = spellings.get(number) {
            if spelling.eq_ignore_ascii_case(text) {
                matches.add(index);
            }
            number += 1;
        }
        matches.only(spellings)
    }
}

/// What an extra does when it has neither option.
pub struct Forgiving;

impl Strictness for Forgiving {
    #[inline]
    fn index_of(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError> {
        match spellings.search(text.as_bytes()) {
            Ok(index) => Ok(index),
            Err(_) => forgiving::search(spellings, text.as_bytes()),
        }
    }
}
