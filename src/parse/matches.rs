//! Collects the variants that a text matches, and turns them into a result.

use super::error::ParseVariantError;
use super::spellings::Spellings;

/// The variants that match at one stage of a search. An error names two, so no more are kept.
pub enum Matches {
    None,
    One(usize),
    Two([usize; 2]),
}

impl Matches {
    #[inline]
    pub fn add(&mut self, index: usize) {
        match *self {
            Self::None => *self = Self::One(index),
            Self::One(first) if first != index => *self = Self::Two([first, index]),
            _ => {}
        }
    }

    /// The index of the variant that matched, if exactly one did.
    #[inline]
    pub fn only(self, spellings: &'static Spellings) -> Result<usize, ParseVariantError> {
        match self {
            Self::None => Err(ParseVariantError::new(spellings, None)),
            Self::One(index) => Ok(index),
            Self::Two(indices) => Err(ParseVariantError::new(spellings, Some(indices))),
        }
    }
}
