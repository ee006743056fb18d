//! Gives an enum `next()` and `prev()`, in an order that the compiler checks.
//!
//! ```
//! use cyclic_enum::cyclic_enum;
//!
//! cyclic_enum! {
//!     #[derive(Clone, Copy, Debug, PartialEq)]
//!     enum Planet {
//!         Earth after Venus,
//!         Mercury,
//!         Venus after Mercury,
//!     }
//! }
//!
//! assert_eq!(Planet::Mercury.next(), Planet::Venus);
//! assert_eq!(Planet::Earth.prev(), Planet::Venus);
//! assert_eq!(Planet::Earth.next(), Planet::Mercury); // `next` wraps around.
//! ```
//!
//! `after` is optional. If no variant has it, the order is the declaration order.
//!
//! # Terms
//!
//! - The **chain** is the order in which `next` visits the variants.
//! - A **detached** variant, such as `Unknown detached`, is not part of the chain.
//! - An **extra** is an optional impl, listed after the name: `enum Day: Display + FromStr`.
//! - A **kind** is a copy of an enum without its fields. It lets an enum with fields have a chain.
//!
//! # Where to go next
//!
//! | To | See |
//! |---|---|
//! | learn from examples | the [guide] |
//! | look up the syntax | [`cyclic_enum!`] |
//! | see everything that the macro generates | the [`sample`] module |
//! | print, parse, convert or serialize variants | [extras](guide::extras) |
//! | use variants with fields | [fields](guide::fields) |
//! | iterate, measure distances or skip variants | [`CyclicExt`] |
//! | store a set of variants, or a value for each | [`Set`], [`Map`] |
//! | find a variant by a code or another value | [`lookup!`] |
//! | give an existing enum a chain | [`cyclic_order!`] |
//! | write generic code | [`Cyclic`] |
//! | use the crate on a microcontroller | [embedded](guide::embedded) |
//! | switch from strum or a similar crate | [moving in](guide::moving_in) |
//!
//! # Cargo features
//!
//! The crate is `no_std` and needs no allocator. No feature is enabled by default.
//!
//! - `serde` enables the extras `Serialize` and `Deserialize`, and implements those traits for
//!   [`Set`] and [`Map`].
//! - `clap` enables the extra `ValueEnum`. clap requires `std`.
//! - `schemars` enables the extra `JsonSchema`, and implements that trait for [`Set`] and [`Map`].
//!   schemars requires `alloc`.
//! - `defmt` implements `defmt::Format` for [`Set`], [`Map`] and the two error types.
//! - `is-variant` enables the extra `IsVariant`. It depends on `paste`, a proc macro that is no
//!   longer maintained (RUSTSEC-2024-0436).

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "clap", feature = "schemars"))]
extern crate alloc;
#[cfg(test)]
extern crate std;

// `docs/architecture.md` shows what the macro generates, and where to find each part.
//
// The modules are listed in layers. Each one imports only from the modules above it.
//
// `#[doc(hidden)]` marks a module whose items are public only so that generated code can use them.

#[doc(hidden)]
mod support;

#[doc(hidden)]
mod plan;

#[doc(hidden)]
mod parse;

mod cyclic;

mod iter;

mod ext;

pub mod set;

pub mod map;

#[doc(hidden)]
mod literals;

#[doc(hidden)]
mod lookup;

#[doc(hidden)]
mod attributes;

mod extras;

#[doc(hidden)]
mod macros;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(test)]
mod test_enums;

pub use crate::cyclic::Cyclic;
pub use crate::ext::CyclicExt;
pub use crate::extras::numbers::DiscriminantError;
pub use crate::iter::Iter;
pub use crate::map::methods::Map;
pub use crate::parse::error::ParseVariantError;
pub use crate::set::methods::Set;

#[cfg(doc)]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
/// Sample enums that show what [`cyclic_enum!`] generates.
///
/// This module exists only in the documentation, so you cannot import it. Open an enum below to see
/// the items generated from this code:
///
#[doc = concat!("```\n# use cyclic_enum::cyclic_enum;\n", include_str!("sample.rs"), "```")]
pub mod sample {
    use crate::cyclic_enum;

    include!("sample.rs");
}

// The pages of the manual. Their examples are tested only if the features they use are enabled.
#[cfg(doc)]
#[cfg(any(
    not(doctest),
    all(feature = "clap", feature = "is-variant", feature = "schemars", feature = "serde")
))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod guide;

/// Runs the examples in the remaining Markdown files as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[cfg(feature = "serde")]
    #[doc = include_str!("../CHANGELOG.md")]
    struct Changelog;

    #[doc = include_str!("../docs/architecture.md")]
    struct Architecture;
}
