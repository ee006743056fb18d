//! The macros that declare a type. Tokens flow one way through these stages, a file each:
//!
//! ```text
//! entry ─ parse ─ limit ─┬─ declare                     the type as written
//!           │            └─ columns ─ attributes ─ options ─ emit ─┬─ constants
//!        mistakes                                                  ├─ inherent
//!                                                                  ├─ accessor
//!                                                                  └─ extras
//! ```
//!
//! `cfg`, `features` and `is_variant` are helpers, not stages. No stage recurses over the variants,
//! so their number does not count against the recursion limit. No stage holds logic either: the
//! output calls `const fn`s for that.

mod accessor;
mod attributes;
mod cfg;
mod columns;
mod constants;
mod declare;
mod emit;
mod entry;
mod extras;
mod features;
mod inherent;
mod is_variant;
mod limit;
mod mistakes;
mod options;
mod parse;
