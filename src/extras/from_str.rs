//! The `FromStr` extra.
//!
//! These functions are compiled once for each enum, so they hold as little as they can. A `match`
//! compiles faster here than `Result::map`, which would be one more generic function.

use crate::cyclic::Cyclic;
use crate::cyclic::links::at;
use crate::cyclic::tables::Tables;
use crate::parse::error::ParseVariantError;
use crate::parse::strictness::Strictness;

/// Finds the variant that `text` stands for.
#[inline]
pub fn from_str<E: Cyclic, S: Strictness>(text: &str) -> Result<E, ParseVariantError> {
    let spellings = <E::__CyclicLayout as Tables<E>>::SPELLINGS;
    match S::index_of(spellings, <E::__CyclicLayout as Tables<E>>::LOOSE_SLOTS, text) {
        Ok(index) => Ok(at(index)),
        Err(error) => Err(error),
    }
}

/// The same, for the option `on_chain`. It is a separate function because rustc builds every table
/// that a function names, even in a branch that is not taken.
#[inline]
pub fn from_str_on_chain<E: Cyclic, S: Strictness>(text: &str) -> Result<E, ParseVariantError> {
    let spellings = <E::__CyclicLayout as Tables<E>>::SPELLINGS_ON_CHAIN;
    match S::index_of(spellings, <E::__CyclicLayout as Tables<E>>::LOOSE_SLOTS_ON_CHAIN, text) {
        Ok(index) => Ok(at(index)),
        Err(error) => Err(error),
    }
}
