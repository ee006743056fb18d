//! Iterators over a [`Map`](crate::Map).

pub(crate) mod methods;
mod traits;

use core::iter::FusedIterator;
use core::{fmt, slice};

use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::storage::{Array, Storage};
use crate::ext::CyclicExt;

/// An iterator over the entries of a map. It is created by [`Map::iter`](crate::Map::iter).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, E, V> {
    variants: crate::iter::Iter<E>,
    values: slice::Iter<'a, V>,
}

/// An iterator over the entries of a map, with mutable references to the values. It is created by
/// [`Map::iter_mut`](crate::Map::iter_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, E, V> {
    variants: crate::iter::Iter<E>,
    values: slice::IterMut<'a, V>,
}

/// An iterator that moves the entries out of a [`Map`](crate::Map).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoIter<E: Cyclic, V> {
    variants: crate::iter::Iter<E>,
    values: <Array<E, V> as IntoIterator>::IntoIter,
}

impl<E: Cyclic, V> Clone for Iter<'_, E, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self { variants: self.variants.clone(), values: self.values.clone() }
    }
}

macro_rules! pairs {
    ($($Pairs:ident<$($a:lifetime)?>: $Values:ty, yields $Value:ty, shows $remaining:expr;)*) => {$(
        impl<$($a,)? E: Cyclic, V> $Pairs<$($a,)? E, V> {
            #[inline]
            fn new(values: $Values) -> Self {
                Self { variants: E::iter(), values }
            }
        }

        impl<$($a,)? E: Cyclic, V> Iterator for $Pairs<$($a,)? E, V> {
            type Item = (E, $Value);

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                Some((self.variants.next()?, self.values.next()?))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.variants.size_hint()
            }
        }

        impl<$($a,)? E: Cyclic, V> DoubleEndedIterator for $Pairs<$($a,)? E, V> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                Some((self.variants.next_back()?, self.values.next_back()?))
            }
        }

        impl<$($a,)? E: Cyclic, V> ExactSizeIterator for $Pairs<$($a,)? E, V> {
            #[inline]
            fn len(&self) -> usize {
                self.variants.len()
            }
        }

        impl<$($a,)? E: Cyclic, V> FusedIterator for $Pairs<$($a,)? E, V> {}

        impl<$($a,)? E: Cyclic, V: fmt::Debug> fmt::Debug for $Pairs<$($a,)? E, V> {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                let variants = self.variants.clone().map(Identifier);
                formatter.debug_list().entries(variants.zip($remaining(&self.values))).finish()
            }
        }
    )*};
}

pairs! {
    Iter<'a>: slice::Iter<'a, V>, yields &'a V, shows slice::Iter::as_slice;
    IterMut<'a>: slice::IterMut<'a, V>, yields &'a mut V, shows slice::IterMut::as_slice;
    IntoIter<>: <Array<E, V> as IntoIterator>::IntoIter, yields V,
        shows E::__CyclicLayout::remaining::<V>;
}
