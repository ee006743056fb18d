//! The extras whose methods take `&self`: `Display`, `Ord` and `Serialize`.

use core::cmp::Ordering;

use crate::cyclic::Cyclic;

#[inline]
pub fn name_of<E: Cyclic>(variant: &E) -> &'static str {
    variant.__cyclic_links().name()
}

#[inline]
pub fn compare<E: Cyclic>(one: &E, other: &E) -> Ordering {
    one.__cyclic_links().index().cmp(&other.__cyclic_links().index())
}
