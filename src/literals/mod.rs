//! The macros `set!` and `map!`.

mod entries;
pub mod map;
pub mod map_builder;
pub mod map_keys;
pub mod range;
pub mod set;
