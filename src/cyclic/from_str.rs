//! The three parsers behind `FromStr` and `Deserialize`. Each is a thin wrapper around a
//! non-generic search in `src/parse`.

use super::Cyclic;
use super::position::at;
use super::tables::{Tables, TablesOf};
use crate::parse::error::{Cause, ParseVariantError};
use crate::parse::spellings::Choices;

pub type Parser<E> = fn(&str) -> Result<E, ParseVariantError>;

/// Selects the variants that a parser may return.
pub trait Accept<E: Cyclic> {
    const CHOICES: Choices;
}

/// Accepts every variant.
pub struct All;

impl<E: Cyclic> Accept<E> for All {
    const CHOICES: Choices = Choices { spellings: TablesOf::<E>::SPELLINGS, accepted: E::COUNT };
}

/// Accepts every variant that is not detached.
pub struct OnChain;

impl<E: Cyclic> Accept<E> for OnChain {
    const CHOICES: Choices =
        Choices { accepted: E::__CYCLIC_CHAIN_LEN, ..<All as Accept<E>>::CHOICES };
}

/// Accepts every variant except the one marked `other`. For example, given `Rest(String) other` and
/// `Pause named "REST"`, a parser that ignores case must return `Pause` for `"Rest"`.
pub struct Known;

impl<E: Cyclic> Accept<E> for Known {
    const CHOICES: Choices =
        Choices { spellings: TablesOf::<E>::KNOWN_SPELLINGS, accepted: E::COUNT };
}

/// Converts the result of a search into the result of a parser.
///
/// This is a macro to save build time. A function, or a call to `Result::map`, would be one more
/// generic function to compile for each enum.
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
    // The `const` block lets even a debug build omit this code if all names are ASCII.
    if const { TablesOf::<E>::UNICODE_CASE.is_some() } {
        if let (Err(Cause::Unknown), Some(unicode)) = (found, TablesOf::<E>::UNICODE_CASE) {
            found = (unicode.search)(A::CHOICES, text);
        }
    }
    variant_or_error!(found)
}
