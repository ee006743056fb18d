//! The three ways to read a text, each for one enum and one choice of its variants.

use super::Cyclic;
use super::position::at;
use super::tables::Tables;
use crate::parse::error::{Cause, ParseVariantError};
use crate::parse::spellings::Choices;

pub type Parser<E> = fn(&str) -> Result<E, ParseVariantError>;

/// Which variants a text may stand for.
pub trait Offer<E: Cyclic> {
    const CHOICES: Choices;
}

pub struct All;

impl<E: Cyclic> Offer<E> for All {
    const CHOICES: Choices =
        Choices { spellings: <E::__CyclicLayout as Tables<E>>::SPELLINGS, offered: E::COUNT };
}

pub struct OnChain;

impl<E: Cyclic> Offer<E> for OnChain {
    const CHOICES: Choices =
        Choices { offered: E::__CYCLIC_CHAIN_LEN, ..<All as Offer<E>>::CHOICES };
}

/// All but `other`, whose own name must not take a text from a variant that has a similar one.
pub struct Known;

impl<E: Cyclic> Offer<E> for Known {
    const CHOICES: Choices =
        Choices { spellings: <E::__CyclicLayout as Tables<E>>::KNOWN_SPELLINGS, offered: E::COUNT };
}

// The parsers are compiled once for each enum, so they hold as little code as they can. A `match`
// compiles faster than `Result::map`, which would be one more generic function.

#[inline]
pub fn exact<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
    match O::CHOICES.exact(text) {
        Ok(index) => Ok(at(index)),
        Err(cause) => Err(ParseVariantError::new(O::CHOICES, cause)),
    }
}

#[inline]
pub fn ignoring_case<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
    match O::CHOICES.ignoring_case(text) {
        Ok(index) => Ok(at(index)),
        Err(cause) => Err(ParseVariantError::new(O::CHOICES, cause)),
    }
}

#[inline]
pub fn forgiving<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
    let mut found = O::CHOICES.forgiving(<E::__CyclicLayout as Tables<E>>::LOOSE_SLOTS, text);
    if const { <E::__CyclicLayout as Tables<E>>::UNICODE_STAGE.is_some() } {
        if let (Err(Cause::Unknown), Some(stage)) =
            (found, <E::__CyclicLayout as Tables<E>>::UNICODE_STAGE)
        {
            found = (stage.search)(O::CHOICES, text);
        }
    }
    match found {
        Ok(index) => Ok(at(index)),
        Err(cause) => Err(ParseVariantError::new(O::CHOICES, cause)),
    }
}
