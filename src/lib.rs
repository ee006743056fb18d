//! Enums with a successor chain, checked at compile time, whose `next` and `prev` cannot disagree.
//!
//! ```
//! cyclic_enum::cyclic_enum! {
//!     #[derive(Clone, Copy, Debug, PartialEq)]
//!     enum Heading { North, South after East, East after North, West after South }
//! }
//!
//! assert_eq!(Heading::West.next(), Heading::North);
//! ```
//!
//! | To | Use |
//! |---|---|
//! | declare an enum with its chain; this is the reference | [`cyclic_enum!`] |
//! | give an existing enum an order | [`cyclic_order!`] |
//! | iterate, measure distances, or skip variants | [`CyclicExt`] |
//! | write generic code | [`Cyclic`] |
//! | find a variant by its code or key | [`lookup!`] |
//! | keep a bit, or a value, for each variant | [`Set`], [`Map`] |
//!
//! # Features
//!
//! The crate is `no_std`, and needs no allocator. Both features are off by default.
//!
//! - `serde`: the extras `Serialize` and `Deserialize`, and those traits for [`Set`] and [`Map`].
//! - `is-variant`: the extra `IsVariant`. It needs `paste`, a proc macro that is no longer
//!   maintained (RUSTSEC-2024-0436).

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(test)]
extern crate std;

pub mod map;
pub mod set;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

mod cyclic;
mod debug;
mod diagnostics;
mod ext;
#[cfg(test)]
mod fixtures;
mod iter;
mod macros;
mod message;
#[cfg(feature = "serde")]
mod serde;
mod text;
#[cfg(any(test, all(target_os = "none", not(debug_assertions))))]
mod unrolled;

// The macros' output reaches into these, so they have items that are public but not for users.
#[doc(hidden)]
mod case;
#[doc(hidden)]
mod chain;
#[doc(hidden)]
mod discriminant;
#[doc(hidden)]
mod hash;
#[doc(hidden)]
mod lookup;
#[doc(hidden)]
mod names;
#[doc(hidden)]
mod plan;
#[doc(hidden)]
mod row;
#[doc(hidden)]
mod rows;
#[doc(hidden)]
mod storage;
#[doc(hidden)]
mod tables;

pub use crate::cyclic::Cyclic;
pub use crate::discriminant::DiscriminantError;
pub use crate::ext::CyclicExt;
pub use crate::iter::Iter;
pub use crate::map::methods::Map;
pub use crate::names::ParseVariantError;
pub use crate::set::methods::Set;

/// Makes a doctest of every example in the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/guide.md")]
    struct Guide;

    #[doc = include_str!("../docs/embedded.md")]
    struct Embedded;

    #[doc = include_str!("../docs/architecture.md")]
    struct Architecture;
}
