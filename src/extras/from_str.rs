//! The `FromStr` extra.

use crate::cyclic::Cyclic;
use crate::cyclic::links::at;
use crate::cyclic::tables::Tables;
use crate::parse;
use crate::parse::error::ParseVariantError;

/// Finds the variant that `text` stands for.
///
/// This is compiled once for each enum, so it holds as little as it can. A `match` compiles faster
/// here than `Result::map`, which would be one more generic function.
#[inline]
pub fn from_str<E: Cyclic>(text: &str) -> Result<E, ParseVariantError> {
    match parse::index_of(<E::__CyclicLayout as Tables<E>>::SPELLINGS, text) {
        Ok(index) => Ok(at(index)),
        Err(error) => Err(error),
    }
}
