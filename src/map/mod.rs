//! The iterators of [`Map`](crate::Map).

#[doc(hidden)]
pub(crate) mod draft;
mod iter;
#[doc(hidden)]
pub(crate) mod literal;
pub(crate) mod methods;
mod traits;

pub use self::iter::{IntoIter, Iter, IterMut};
