//! Examples by task, and the other pages of the manual.
//!
// The pages are Markdown files in `docs`. They link to each other by file name, which does not work
// in rustdoc. So each link is defined again here, and rustdoc uses the first definition.
//! [reference]: crate::cyclic_enum!
//! [extras]: extras
//! [variants with fields]: fields
//! [moving in]: moving_in
//! [`hours.rs`]: programs#hours
//! [`chord.rs`]: programs#chord
//! [`robot.rs`]: programs#robot
//! [`tab_bar.rs`]: programs#tab-bar
//! [`logger.rs`]: programs#logger
//!
#![doc = include_str!("../docs/guide.md")]

/// The optional impls, such as `Display` and `Serialize`, and their options.
///
/// [corner cases]: crate::guide::corner_cases
///
#[doc = include_str!("../docs/extras.md")]
pub mod extras {}

/// Enums whose variants have fields, and how to keep unknown input.
///
#[doc = include_str!("../docs/fields.md")]
pub mod fields {}

/// Which derives and attributes of other crates can be combined with an extra.
///
#[doc = include_str!("../docs/conflicts.md")]
pub mod conflicts {}

/// Examples for firmware, and the cost in flash and RAM.
///
#[doc = include_str!("../docs/embedded.md")]
pub mod embedded {}

/// How to switch from strum, num_enum, enum-map, enumset and others.
///
/// [extras]: crate::guide::extras
/// [usually skips]: crate::guide::corner_cases#rustfmt
/// [conflicts]: crate::guide::conflicts
///
#[doc = include_str!("../docs/moving-in.md")]
pub mod moving_in {}

/// Large enums, lints, `cfg`, and calling the macro from your own macro.
///
/// [reference]: crate::cyclic_enum!
///
#[doc = include_str!("../docs/corner-cases.md")]
pub mod corner_cases {}

/// Complete example programs.
///
/// To run one, use `cargo run --all-features --example robot` in a clone of the repository.
///
#[doc = concat!("# Hours\n````\n", include_str!("../docs/examples/hours.rs"), "````")]
#[doc = concat!("# Chord\n````\n", include_str!("../docs/examples/chord.rs"), "````")]
#[doc = concat!("# Robot\n````\n", include_str!("../docs/examples/robot.rs"), "````")]
#[doc = concat!("# Tab bar\n````\n", include_str!("../docs/examples/tab_bar.rs"), "````")]
#[doc = concat!("# Logger\n````\n", include_str!("../docs/examples/logger.rs"), "````")]
#[cfg(not(doctest))]
pub mod programs {}
