//! [`Map`] and its own methods.

use core::slice;

use super::iter::{Iter, IterMut};
use crate::cyclic::Cyclic;
use crate::cyclic::links::at;
use crate::cyclic::storage::{Array, Storage};

/// A value for every variant, in an array indexed by variant.
///
/// It has the size of `[V; E::COUNT]`, iterates by index, and never lacks a key. Build one with
/// [`map!`](crate::map!), [`from_fn`](Self::from_fn) or `Default`. There is no constructor from a
/// bare array, since its meaning would change with the chain.
///
/// ```
/// use cyclic_enum::{Map, cyclic_enum};
///
/// cyclic_enum! {
///     #[derive(Clone, Copy)]
///     enum Medal { Gold after Silver, Silver after Bronze, Bronze }
/// }
///
/// let mut won = Map::<Medal, u32>::default();
/// won[Medal::Gold] += 2;
/// assert_eq!(format!("{won:?}"), "{Bronze: 0, Silver: 0, Gold: 2}");
/// ```
///
/// It is `Copy`, `Send` or `Sync` where `V` is, as long as `E` is a concrete type. It is invariant
/// in `V`: to shorten a lifetime in `V`, write `.map(|_, value| value)`.
///
/// With the feature `serde`, it is a map whose keys are written as `E` itself is. A key that is
/// unknown, repeated or missing is an error; but as for a struct's field, a missing key reads as
/// `None` when `V` is an `Option`.
pub struct Map<E: Cyclic, V> {
    /// The value of each variant, by index.
    pub(super) values: Array<E, V>,
}

impl<E: Cyclic, V> Map<E, V> {
    /// Calls `value_of` on each variant, by index.
    #[inline]
    #[must_use]
    pub fn from_fn(mut value_of: impl FnMut(E) -> V) -> Self {
        Self { values: E::__CyclicLayout::from_fn(|index| value_of(at(index))) }
    }

    /// Each variant with its value, by index.
    #[inline]
    pub fn iter(&self) -> Iter<'_, E, V> {
        Iter::new(self.values())
    }

    /// Each variant with a mutable reference to its value, by index.
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, E, V> {
        IterMut::new(self.values_mut())
    }

    /// The values, by index.
    #[inline]
    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub fn values(&self) -> slice::Iter<'_, V> {
        self.as_slice().iter()
    }

    /// Mutable references to the values, by index.
    #[inline]
    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub fn values_mut(&mut self) -> slice::IterMut<'_, V> {
        self.values.as_mut().iter_mut()
    }

    /// The values, by index.
    #[inline]
    #[must_use]
    pub fn as_slice(&self) -> &[V] {
        self.values.as_ref()
    }

    /// Passes each variant and its value through `change`, by index.
    #[inline]
    #[must_use]
    pub fn map<W>(self, mut change: impl FnMut(E, V) -> W) -> Map<E, W> {
        let mut index = 0;
        let values = E::__CyclicLayout::map(self.values, |value| {
            index += 1;
            change(at(index - 1), value)
        });
        Map { values }
    }
}

/// Every concrete enum meets this bound.
impl<E, V, const COUNT: usize> Map<E, V>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; COUNT]>>,
{
    /// The values, by index. Unlike `map[variant]`, this works in a `const`.
    #[inline]
    #[must_use]
    pub const fn as_array(&self) -> &[V; COUNT] {
        &self.values
    }
}
