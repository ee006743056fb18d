//! The macros `set!` and `map!`. Both pass their input to `entries.rs`, which parses it.

mod entries;
pub mod map;
pub mod map_builder;
pub mod map_keys;
pub mod range;
pub mod set;
