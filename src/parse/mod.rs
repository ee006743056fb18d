//! Finds the index of the variant that a text stands for.
//!
//! Nothing here is generic over the enum's type, so a program holds one copy of this code however
//! many enums it parses.

pub mod error;
mod forgiving;
pub mod spellings;

use self::error::ParseVariantError;
use self::spellings::Spellings;

/// Tries the exact spelling first, and then the others that `FromStr` accepts.
#[inline]
pub fn index_of(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError> {
    match spellings.search(text.as_bytes()) {
        Ok(index) => Ok(index),
        Err(_) => forgiving::search(spellings, text.as_bytes()),
    }
}
