//! Iterators over a [`Set`](crate::Set).

mod const_ops;
mod display;
mod iter;
pub(crate) mod methods;
mod parse;
pub(crate) mod register;
mod runs;
mod steps;
pub(crate) mod traits;
mod words;

pub use self::iter::{Iter, IterFrom};
pub use self::runs::Runs;
