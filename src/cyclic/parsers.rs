//! The three ways to read a text, each for one enum and one choice of its variants.

use super::Cyclic;
use super::position::at;
use super::tables::Tables;
use crate::parse::error::ParseVariantError;
use crate::parse::spellings::{Choices, Spellings};

pub type Parser<E> = fn(&str) -> Result<E, ParseVariantError>;

/// Which variants a text may stand for.
pub trait Offer<E: Cyclic> {
    const SPELLINGS: &'static Spellings = <E::__CyclicLayout as Tables<E>>::SPELLINGS;
    const OFFERED: usize = E::COUNT;
}

pub struct All;

impl<E: Cyclic> Offer<E> for All {}

pub struct OnChain;

impl<E: Cyclic> Offer<E> for OnChain {
    const OFFERED: usize = E::__CYCLIC_CHAIN_LEN;
}

/// All but `other`, whose own name must not take a text from a variant that has a similar one.
pub struct Known;

impl<E: Cyclic> Offer<E> for Known {
    const SPELLINGS: &'static Spellings = <E::__CyclicLayout as Tables<E>>::KNOWN_SPELLINGS;
}

/// Writes a parser for each strictness. These are compiled once for each enum, so they hold as little
/// as they can: a `match` compiles faster than `Result::map`, which would be one more generic function.
macro_rules! parsers {
    ($($strictness:ident($($table:ident)?);)*) => {$(
        #[inline]
        pub fn $strictness<E: Cyclic, O: Offer<E>>(text: &str) -> Result<E, ParseVariantError> {
            let choices = Choices { spellings: O::SPELLINGS, offered: O::OFFERED };
            match choices.$strictness($(<E::__CyclicLayout as Tables<E>>::$table,)? text) {
                Ok(index) => Ok(at(index)),
                Err(error) => Err(error),
            }
        }
    )*};
}

parsers! {
    exact();
    ignoring_case();
    forgiving(LOOSE_SLOTS);
}
