//! General helpers. Most of them exist because a `const fn` cannot call the equivalent in `core`.

pub mod case;
mod compile_error;
pub mod doc_examples;
pub mod hash;
pub mod integer;
pub mod message;
pub mod target;
pub mod text;
