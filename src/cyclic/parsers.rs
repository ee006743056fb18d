//! The three ways to read a text, each for one enum and one choice of its variants.

use super::Cyclic;
use super::position::at;
use super::tables::Tables;
use crate::parse::error::ParseVariantError;
use crate::parse::spellings::Choices;
use crate::parse::unicode;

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
        Err(error) => Err(error),
    }
}

#[inline]
pub fn ignoring_case<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
    match O::CHOICES.ignoring_case(text) {
        Ok(index) => Ok(at(index)),
        Err(error) => Err(error),
    }
}

#[inline]
pub fn forgiving<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
    match O::CHOICES.forgiving(<E::__CyclicLayout as Tables<E>>::LOOSE_SLOTS, text) {
        Ok(index) => Ok(at(index)),
        Err(error) if <E::__CyclicLayout as Tables<E>>::NEEDS_UNICODE_CASE => {
            unicode::search(O::CHOICES, text, error).map(at)
        }
        Err(error) => Err(error),
    }
}
