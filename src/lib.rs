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
//! | learn by task, or move from another crate | the [guide] |
//! | declare an enum with its chain; this is the reference | [`cyclic_enum!`] |
//! | give an existing enum an order | [`cyclic_order!`] |
//! | iterate, measure distances, carry, or skip variants | [`CyclicExt`] |
//! | write generic code | [`Cyclic`] |
//! | find a variant by its code or key | [`lookup!`] |
//! | keep a bit, or a value, for each variant | [`Set`], [`Map`] |
//! | rotate all of those at once | [`Set::rotate`], [`Map::rotate`] |
//! | write a range that wraps | [`set!`], [`map!`], [`Set::parse_runs`] |
//!
//! # Features
//!
//! The crate is `no_std`, and needs no allocator. Every feature is off by default.
//!
//! - `serde`: the extras `Serialize` and `Deserialize`, and those traits for [`Set`] and [`Map`].
//! - `clap`: the extra `ValueEnum`. clap needs `std`.
//! - `schemars`: the extra `JsonSchema`, and that trait for [`Set`] and [`Map`]. schemars needs
//!   `alloc`.
//! - `defmt`: `defmt::Format` for [`Set`], [`Map`] and both errors.
//! - `is-variant`: the extra `IsVariant`. It needs `paste`, a proc macro that is no longer
//!   maintained (RUSTSEC-2024-0436).

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "clap", feature = "schemars"))]
extern crate alloc;
#[cfg(test)]
extern crate std;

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

// The pages below are Markdown files in `docs`. They link to each other by file name, which does
// not work in rustdoc. So each link is defined again here, and rustdoc uses the first definition.
// The examples need three features, so they are tested only with those enabled.
#[cfg(doc)]
#[cfg(any(not(doctest), all(feature = "clap", feature = "schemars", feature = "serde")))]
/// Recipes, by task.
///
/// [reference]: crate::cyclic_enum!
/// [moving in]: guide::moving_in
/// [`hours.rs`]: guide::programs#hours
/// [`chord.rs`]: guide::programs#chord
/// [`robot.rs`]: guide::programs#robot
/// [`tab_bar.rs`]: guide::programs#tab-bar
/// [`logger.rs`]: guide::programs#logger
///
#[doc = include_str!("../docs/guide.md")]
pub mod guide {
    /// What replaces each item of strum, num_enum, enum-map, enumset and others.
    ///
    /// [reference]: crate::cyclic_enum!
    ///
    #[doc = include_str!("../docs/moving-in.md")]
    pub mod moving_in {}

    /// Large enums, lints, `cfg`, and calls from a macro of your own.
    ///
    /// [reference]: crate::cyclic_enum!
    ///
    #[doc = include_str!("../docs/corner-cases.md")]
    pub mod corner_cases {}

    /// Whole programs. In a clone, run one with `cargo run --all-features --example robot`.
    ///
    #[doc = concat!("# Hours\n````\n", include_str!("../docs/examples/hours.rs"), "````")]
    #[doc = concat!("# Chord\n````\n", include_str!("../docs/examples/chord.rs"), "````")]
    #[doc = concat!("# Robot\n````\n", include_str!("../docs/examples/robot.rs"), "````")]
    #[doc = concat!("# Tab bar\n````\n", include_str!("../docs/examples/tab_bar.rs"), "````")]
    #[doc = concat!("# Logger\n````\n", include_str!("../docs/examples/logger.rs"), "````")]
    #[cfg(not(doctest))]
    pub mod programs {}
}

/// Runs the examples in the remaining Markdown files as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[cfg(feature = "serde")]
    #[doc = include_str!("../CHANGELOG.md")]
    struct Changelog;

    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/embedded.md")]
    struct Embedded;

    #[doc = include_str!("../docs/architecture.md")]
    struct Architecture;
}
