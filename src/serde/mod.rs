//! The feature `serde`: variants by name, sets as sequences, and maps keyed by variant.
//!
//! These forms are stored by users, so they never change.

mod map;
mod set;
#[doc(hidden)]
mod variant;

pub use self::variant::deserialize_variant;
