//! The iterators of [`Map`](crate::Map).

mod iter;
#[doc(hidden)]
pub(crate) mod literal;
pub(crate) mod methods;
mod traits;

pub use self::iter::{IntoIter, Iter, IterMut};
