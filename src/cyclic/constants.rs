//! Functions that give the constants of [`Cyclic`], for the macro's output.
//!
//! If generated code named a constant itself, rustc's lints would evaluate it for every enum. Behind
//! a generic function, it is evaluated only if a program uses it.

use super::Cyclic;
use super::links::Links;

#[must_use]
pub const fn all_variants<E: Cyclic, const COUNT: usize>() -> [E; COUNT] {
    *E::ALL.first_chunk().expect("the macro passes the length of the slice")
}

#[must_use]
pub const fn count_variants<E: Cyclic>() -> usize {
    E::COUNT
}

#[must_use]
pub const fn first_variant<E: Cyclic>() -> E {
    E::FIRST
}

#[must_use]
pub const fn last_variant<E: Cyclic>() -> E {
    E::LAST
}

/// The links of the variant written at this number. Each arm of the one `match` calls it.
///
/// If the arms indexed the table themselves, a small enum would take 4% longer to build.
#[inline]
#[must_use]
pub const fn links_at<E: Cyclic>(written_at: usize) -> Links<E> {
    E::__CYCLIC_LINKS[written_at]
}
