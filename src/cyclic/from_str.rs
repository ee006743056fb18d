//! The three ways to read a text, each for one enum and one choice of its variants.

use super::Cyclic;
use super::position::at;
use super::tables::{Tables, TablesOf};
use crate::parse::error::{Cause, ParseVariantError};
use crate::parse::spellings::Choices;

pub type Parser<E> = fn(&str) -> Result<E, ParseVariantError>;

/// Which variants a text may stand for.
pub trait Accept<E: Cyclic> {
    const CHOICES: Choices;
}

pub struct All;

impl<E: Cyclic> Accept<E> for All {
    const CHOICES: Choices = Choices { spellings: TablesOf::<E>::SPELLINGS, accepted: E::COUNT };
}

pub struct OnChain;

impl<E: Cyclic> Accept<E> for OnChain {
    const CHOICES: Choices =
        Choices { accepted: E::__CYCLIC_CHAIN_LEN, ..<All as Accept<E>>::CHOICES };
}

/// All but `other`, whose own name must not take a text from a variant that has a similar one.
pub struct Known;

impl<E: Cyclic> Accept<E> for Known {
    const CHOICES: Choices =
        Choices { spellings: TablesOf::<E>::KNOWN_SPELLINGS, accepted: E::COUNT };
}

/// Turns the result of a search into the result of a parser.
///
/// This is a macro because the parsers are compiled once for each enum. A function, or `Result::map`,
/// would be one more generic function to compile.
macro_rules! variant_or_error {
    ($found:expr) => {
        match $found {
            Ok(index) => Ok(at(index)),
            Err(cause) => Err(ParseVariantError::new(A::CHOICES, cause)),
        }
    };
}

#[inline]
pub fn exact<E: Cyclic, A: Accept<E>>(text: &str) -> Result<E, ParseVariantError> {
    variant_or_error!(A::CHOICES.exact(text))
}

#[inline]
pub fn ignoring_case<E: Cyclic, A: Accept<E>>(text: &str) -> Result<E, ParseVariantError> {
    variant_or_error!(A::CHOICES.ignoring_case(text))
}

#[inline]
pub fn forgiving<E: Cyclic, A: Accept<E>>(text: &str) -> Result<E, ParseVariantError> {
    let mut found = A::CHOICES.forgiving(TablesOf::<E>::FORGIVING_SLOTS, text);
    // The constant condition lets even a debug build leave this block out for an enum without the stage.
    if const { TablesOf::<E>::UNICODE_CASE.is_some() } {
        if let (Err(Cause::Unknown), Some(unicode)) = (found, TablesOf::<E>::UNICODE_CASE) {
            found = (unicode.search)(A::CHOICES, text);
        }
    }
    variant_or_error!(found)
}
