//! The feature `serde`: variants by name, sets as sequences, and maps keyed by variant.
//!
//! Users have stored data in these forms, so the forms must never change.

#[doc(hidden)]
pub mod as_enum;
mod digits;
mod map;
mod set;
#[doc(hidden)]
pub mod variant;
