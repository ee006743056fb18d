//! The feature `schemars`: schemas for the forms that the feature `serde` writes.

mod map;
mod set;
#[doc(hidden)]
pub mod variant;
