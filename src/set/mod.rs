//! Iterators over a [`Set`](crate::Set).

// rustdoc shows the methods of `Set` in the order of these modules, so the basic ones come first.
// The blank lines keep rustfmt from sorting them.
pub(crate) mod methods;

mod steps;

mod runs;

mod parse;

mod const_ops;

pub(crate) mod register;

mod display;
mod iter;
pub(crate) mod traits;
mod words;

pub use self::iter::{Iter, IterFrom};
pub use self::runs::Runs;
