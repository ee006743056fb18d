//! The standard traits for [`Map`]. They require nothing of `E` except `Cyclic`.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::{fmt, ops};

use super::methods::{Map, index_in_range};
use super::{IntoIter, Iter, IterMut};
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::storage::Array;

impl<E: Cyclic, V> ops::Index<E> for Map<E, V> {
    type Output = V;

    #[inline]
    fn index(&self, variant: E) -> &V {
        &self.values.as_ref()[index_in_range(variant)]
    }
}

impl<E: Cyclic, V> ops::IndexMut<E> for Map<E, V> {
    #[inline]
    fn index_mut(&mut self, variant: E) -> &mut V {
        &mut self.values.as_mut()[index_in_range(variant)]
    }
}

#[allow(clippy::expl_impl_clone_on_copy, reason = "a derive would ask more than `V: Clone`")]
impl<E: Cyclic, V: Clone> Clone for Map<E, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_fn(|variant| self[variant].clone())
    }
}

impl<E: Cyclic, V: Copy> Copy for Map<E, V> where Array<E, V>: Copy {}

impl<E: Cyclic, V: Default> Default for Map<E, V> {
    #[inline]
    fn default() -> Self {
        Self::from_fn(|_| V::default())
    }
}

impl<E: Cyclic, V: fmt::Debug> fmt::Debug for Map<E, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.iter().map(|(variant, value)| (Identifier(variant), value));
        formatter.debug_map().entries(entries).finish()
    }
}

impl<E: Cyclic, V: PartialEq> PartialEq for Map<E, V> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<E: Cyclic, V: Eq> Eq for Map<E, V> {}

impl<E: Cyclic, V: PartialOrd> PartialOrd for Map<E, V> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.as_slice().partial_cmp(other.as_slice())
    }
}

/// Compares the values lexicographically, in index order.
impl<E: Cyclic, V: Ord> Ord for Map<E, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other.as_slice())
    }
}

impl<E: Cyclic, V: Hash> Hash for Map<E, V> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

/// Replaces the value of each given key. If a key occurs more than once, its last value is kept.
impl<E: Cyclic, V> Extend<(E, V)> for Map<E, V> {
    #[inline]
    fn extend<I: IntoIterator<Item = (E, V)>>(&mut self, entries: I) {
        for (variant, value) in entries {
            self[variant] = value;
        }
    }
}

impl<E: Cyclic, V> IntoIterator for Map<E, V> {
    type Item = (E, V);
    type IntoIter = IntoIter<E, V>;

    #[inline]
    fn into_iter(self) -> IntoIter<E, V> {
        IntoIter::new(self.values.into_iter())
    }
}

impl<'a, E: Cyclic, V> IntoIterator for &'a Map<E, V> {
    type Item = (E, &'a V);
    type IntoIter = Iter<'a, E, V>;

    #[inline]
    fn into_iter(self) -> Iter<'a, E, V> {
        self.iter()
    }
}

impl<'a, E: Cyclic, V> IntoIterator for &'a mut Map<E, V> {
    type Item = (E, &'a mut V);
    type IntoIter = IterMut<'a, E, V>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, E, V> {
        self.iter_mut()
    }
}
