//! From a variant to its name, and from text back to a variant.

mod error;
mod forgiving;
mod list;
mod renamed;
mod spellings;

pub use self::error::ParseVariantError;
pub use self::list::{aliases, by_index, by_place, identifiers, indices};
pub use self::spellings::Spellings;

use crate::tables::Tables;
use crate::{Cyclic, diagnostics, row};

#[inline]
#[must_use]
pub const fn from_name<E: Cyclic>(name: &str) -> Option<E> {
    match <E::__CyclicSizes as Tables<E>>::SPELLINGS.search(name.as_bytes()) {
        Ok(index) => Some(row::at(index)),
        Err(_) => None,
    }
}

/// The `FromStr` extra.
#[inline]
pub fn parse<E: Cyclic>(text: &str) -> Result<E, ParseVariantError> {
    match parse_index(<E::__CyclicSizes as Tables<E>>::SPELLINGS, text) {
        Ok(index) => Ok(row::at(index)),
        Err(error) => Err(error),
    }
}

/// All of parsing that need not be compiled again for each enum.
#[inline]
fn parse_index(spellings: &'static Spellings, text: &str) -> Result<usize, ParseVariantError> {
    match spellings.search(text.as_bytes()) {
        Ok(index) => Ok(index),
        Err(_) => forgiving::search(spellings, text.as_bytes()),
    }
}

/// Stops the build if `RenameAll` has no such case, or if a name or alias is empty or stands twice.
#[track_caller]
pub const fn check<E: Cyclic>() {
    let plan = E::__CYCLIC_PLAN;
    if let Some(Err(unknown)) = plan.case {
        diagnostics::unknown_case(plan, unknown);
    }
    if plan.names_may_clash {
        check_spellings::<E>();
    }
}

/// On its own, because the compiler builds every constant that a function names when it is called.
#[track_caller]
const fn check_spellings<E: Cyclic>() {
    <E::__CyclicSizes as Tables<E>>::SPELLINGS.check(E::__CYCLIC_PLAN);
}
