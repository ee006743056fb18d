//! The iterator of [`Set`](crate::Set).

mod algebra;
mod iter;
#[doc(hidden)]
pub(crate) mod literal;
pub(crate) mod methods;
pub(crate) mod register;
pub(crate) mod traits;
mod words;

pub use self::iter::Iter;
