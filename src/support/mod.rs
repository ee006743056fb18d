//! Tools for `const fn`s, which cannot use most of `core`. Nothing here knows about enums.

pub mod case;
pub mod hash;
pub mod integer;
pub mod message;
pub mod target;
pub mod text;
