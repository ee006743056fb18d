//! The `BitOr` extra.

use crate::cyclic::Cyclic;
use crate::set::methods::Set;

/// The members of either side, each of which is a variant or a set.
#[inline]
pub fn either<E: Cyclic>(left: impl Into<Set<E>>, right: impl Into<Set<E>>) -> Set<E> {
    left.into() | right.into()
}
