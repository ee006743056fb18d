//! The iterator of [`Set`](crate::Set).

mod iter;
#[doc(hidden)]
pub(crate) mod literal;
pub(crate) mod methods;
mod traits;
mod words;

pub use self::iter::Iter;
