//! The second phase: picks out the attributes and the extras that change what is written.
//!
//! A type goes through `attributes` and then `extras`. The next phase calls `gates` wherever it names
//! a variant, `options` for an extra that takes some, and `unfold` to look at each attribute.

mod attributes;
mod extras;
mod gates;
mod options;
mod search;
mod unfold;
