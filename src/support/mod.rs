//! Tools for the other layers, most of them for `const fn`s, which cannot use much of `core`.

pub mod case;
mod compile_error;
pub mod doc_examples;
pub mod hash;
pub mod integer;
pub mod message;
pub mod target;
pub mod text;
