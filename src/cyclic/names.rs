//! Looks up and checks the names of an enum.

use core::fmt;

use super::Cyclic;
use super::position::at;
use super::tables::{Tables, TablesOf};
use crate::plan::NONE;
use crate::support::case::Case;
use crate::support::text::{is_one_of, without_raw_prefix};

#[inline]
#[must_use]
pub const fn from_name<E: Cyclic>(name: &str) -> Option<E> {
    match TablesOf::<E>::SPELLINGS.search(name.as_bytes()) {
        Some(index) => Some(at(index)),
        None => None,
    }
}

/// Raises a compile error if the case for `RenameAll` is unknown, or if a name or alias is empty or
/// repeated.
#[track_caller]
pub const fn check_names<E: Cyclic>() {
    let plan = E::__CYCLIC_PLAN;
    match plan.case {
        Some(case) if Case::from_name(case).is_none() => {
            let error = "`RenameAll` does not know the case \"%\"; use \"lowercase\", \
                         \"UPPERCASE\", \"PascalCase\", \"camelCase\", \"snake_case\", \
                         \"SCREAMING_SNAKE_CASE\", \"kebab-case\", \"SCREAMING-KEBAB-CASE\", \
                         \"Title Case\" or \"Train-Case\"";
            plan.fail(error, &[case]);
        }
        _ if plan.names_may_clash => check_spellings::<E>(),
        _ => {}
    }
}

/// This is a separate function so that the table is built only if the function is called. rustc
/// evaluates every constant that a function mentions, even in a branch that is not taken.
#[track_caller]
const fn check_spellings<E: Cyclic>() {
    TablesOf::<E>::SPELLINGS.check(E::__CYCLIC_PLAN);
}

/// Returns the identifier of the first variant that is not displayed as its identifier. Such a
/// variant is either renamed or marked `other`.
pub const fn renamed_variant<E: Cyclic>() -> Option<&'static str> {
    let (plan, names) = (E::__CYCLIC_PLAN, TablesOf::<E>::NAMES_BY_POSITION);
    let mut variants = &plan.variants;
    while let [variant, rest @ ..] = variants {
        if variant.index != NONE
            && (variant.index == plan.other
                || !is_one_of(names[variant.position], &[without_raw_prefix(variant.identifier)]))
        {
            return Some(variant.identifier);
        }
        variants = rest;
    }
    None
}

/// Wraps a variant, and prints its identifier for `Debug`. This lets `Set`, `Map` and panic
/// messages print variants without requiring `E: Debug`.
pub struct Identifier<E>(pub E);

impl<E: Cyclic> Identifier<E> {
    #[inline]
    pub fn as_str(&self) -> &'static str {
        let identifiers = TablesOf::<E>::IDENTIFIERS;
        identifiers.get(self.0.index()).copied().unwrap_or_default()
    }
}

impl<E: Cyclic> fmt::Debug for Identifier<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}
