//! The second phase: picks out the attributes and the extras that change what is written.
//!
//! A type goes through `attributes` and then `options`. The next phase calls `gates` wherever it
//! names a variant.

mod attributes;
mod gates;
mod options;
mod search;
