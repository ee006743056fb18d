//! The functions behind the extras. The macro writes an impl for each extra, which calls these.

#[doc(hidden)]
pub mod discriminant;
#[doc(hidden)]
pub mod from_str;
#[cfg(feature = "serde")]
pub mod serde;
