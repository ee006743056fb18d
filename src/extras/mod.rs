//! The functions behind the extras. The macro writes an impl for each extra, which calls these.

#[doc(hidden)]
pub mod bit_or;
#[cfg(feature = "clap")]
#[doc(hidden)]
pub mod clap;
#[cfg(feature = "defmt")]
mod defmt;
pub mod discriminant;
#[cfg(any(feature = "clap", feature = "schemars"))]
#[doc(hidden)]
pub mod docs;
#[doc(hidden)]
pub mod fallback;
#[doc(hidden)]
pub mod from_str;
#[cfg(feature = "schemars")]
pub mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
