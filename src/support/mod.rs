//! Tools for the other layers, most of them for `const fn`s, which cannot use much of `core`.

pub mod case;
pub mod example;
pub mod hash;
pub mod integer;
mod macro_errors;
pub mod message;
pub mod target;
pub mod text;
