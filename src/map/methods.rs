//! [`Map`] and its inherent methods.

use core::iter::FusedIterator;
use core::slice;

use super::{Iter, IterMut};
use crate::cyclic::Cyclic;
use crate::cyclic::layout::InDeclaredOrder;
use crate::cyclic::position::{Position, at};
use crate::cyclic::storage::{Array, Storage};
use crate::support::doc_examples::seasons;

/// A map that has a value for every variant of an enum, stored in an array.
///
/// Create one with [`map!`](crate::map!), [`from_fn`](Self::from_fn) or `Default`, and access a
/// value with `map[variant]`. A map has the same size as `[V; E::COUNT]`. Its entries are in
/// [index](Cyclic::index) order: first the chain, then any detached variants.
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
/// # In a `const`
///
/// Only `map!`, [`from_array`](Self::from_array) and [`as_array`](Self::as_array) work in a
/// `const`. These three cannot be used in code that is generic over `E`.
///
/// # Traits
///
/// A map is `Copy`, `Send` or `Sync` if `V` is, but code that is generic over `E` cannot rely on
/// that. A map is invariant in `V`. To shorten a lifetime in `V`, call `.map(|_, value| value)`.
///
/// With the feature `serde`, it is serialized as a map with the variants as keys. When
/// deserializing:
///
/// - A repeated key is an error.
/// - A missing key is an error, unless `V` is an `Option`, in which case the value is `None`.
/// - An unknown key is an error, even if the enum has `Deserialize(or ..)`. But if the enum uses
///   serde's derive with `#[serde(other)]`, an unknown key is read as that variant.
pub struct Map<E: Cyclic, V> {
    /// The value of each variant, by index.
    pub(crate) values: Array<E, V>,
}

impl<E: Cyclic, V> Map<E, V> {
    /// Creates a map by calling `value_of` on each variant, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let following = Map::from_fn(Season::next);
    /// assert_eq!((following[Winter], following[Unknown]), (Spring, Unknown));
    /// ```
    #[inline]
    #[must_use]
    pub fn from_fn(mut value_of: impl FnMut(E) -> V) -> Self {
        Self { values: E::__CyclicLayout::from_fn(|index| value_of(at(index))) }
    }

    /// Returns an iterator over the variants and their values, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let rain = map! { Spring => 6, Summer => 2, Autumn => 9, Winter => 7, Unknown => 0 };
    /// assert_eq!(rain.iter().max_by_key(|&(_, days)| days), Some((Autumn, &9)));
    /// assert_eq!(rain.iter().last(), Some((Unknown, &0)));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, E, V> {
        Iter::new(self.values())
    }

    /// Returns an iterator over the variants and mutable references to their values, in index
    /// order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut months = Map::<Season, u8>::default();
    /// for (season, count) in months.iter_mut() {
    ///     *count = if season.on_chain() { 3 } else { 0 };
    /// }
    /// assert_eq!(months.as_slice(), [3, 3, 3, 3, 0]);
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, E, V> {
        IterMut::new(self.values_mut())
    }

    /// Returns an iterator over the values, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let rain = map! { Spring => 6, Summer => 2, Autumn => 9, Winter => 7, Unknown => 0 };
    /// assert_eq!(rain.values().sum::<u8>(), 24);
    /// ```
    #[inline]
    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub fn values(&self) -> slice::Iter<'_, V> {
        self.as_slice().iter()
    }

    /// Returns an iterator over mutable references to the values, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut visits = Map::<Season, u8>::default();
    /// visits.values_mut().for_each(|count| *count += 1);
    /// assert_eq!((visits[Spring], visits[Unknown]), (1, 1));
    /// ```
    #[inline]
    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub fn values_mut(&mut self) -> slice::IterMut<'_, V> {
        self.values.as_mut().iter_mut()
    }

    /// Consumes the map, and returns an iterator over its values, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let labels = Map::from_fn(|season: Season| season.name().to_lowercase());
    /// assert_eq!(labels.into_values().next(), Some(String::from("spring")));
    /// ```
    #[inline]
    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub fn into_values(
        self,
    ) -> impl DoubleEndedIterator<Item = V> + ExactSizeIterator + FusedIterator {
        self.values.into_iter()
    }

    /// Swaps the values of two variants.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut rain = map! { Summer => 2, Winter => 7, _ => 5 };
    /// rain.swap(Summer, Winter);
    /// assert_eq!((rain[Summer], rain[Winter]), (7, 2));
    /// ```
    #[inline]
    pub fn swap(&mut self, one: E, other: E) {
        // `slice::swap` would link a panic into firmware that is optimised for size.
        let (one, other) = (one.index(), other.index());
        if let Some((front, [later, ..])) =
            self.values.as_mut().split_at_mut_checked(one.max(other))
        {
            if let Some(earlier) = front.get_mut(one.min(other)) {
                core::mem::swap(earlier, later);
            }
        }
    }

    /// Moves each value `steps` places along the chain, wrapping around. The value at `key` ends up
    /// at [`key.rotate(steps)`](Cyclic::rotate). The values of detached variants do not move.
    ///
    /// ```
    #[doc = seasons!()]
    /// let north = map! { Summer => "hot", Winter => "cold", _ => "mild" };
    /// let south = north.rotate(2);
    /// assert_eq!((south[Winter], south[Summer]), ("hot", "cold"));
    /// ```
    #[inline]
    #[must_use = "this takes the map by value, and returns the rotated map"]
    pub fn rotate(mut self, steps: isize) -> Self {
        // Reversing the slice and then each of its two parts rotates it. `rotate_right` would link
        // the panic handler into firmware.
        let on_chain = self.values.as_mut().get_mut(..E::__CYCLIC_CHAIN_LEN).unwrap_or_default();
        reverse(on_chain);
        if let Some((wrapped, rest)) =
            on_chain.split_at_mut_checked(Position::<E>::wrap(0, steps).0)
        {
            reverse(wrapped);
            reverse(rest);
        }
        self
    }

    /// Returns the values as a slice, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let rain = map! { Unknown => 0, Winter => 7, Autumn => 9, Summer => 2, Spring => 6 };
    /// assert_eq!(rain.as_slice(), [6, 2, 9, 7, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_slice(&self) -> &[V] {
        self.values.as_ref()
    }

    /// Returns a new map by calling `change` on each variant and its value, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// let rain = map! { Spring => 6, Summer => 2, Autumn => 9, Winter => 7, Unknown => 0 };
    /// let report = rain.map(|season, days| format!("{}: {days}", season.name()));
    /// assert_eq!(report[Winter], "Winter: 7");
    /// ```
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

/// These methods work for every concrete enum, so you can ignore the bound. They are not available
/// in code that is generic over `E`.
impl<E, V, const COUNT: usize> Map<E, V>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; COUNT]>>,
{
    /// Creates a map from an array of values in index order.
    ///
    /// This compiles only if index order is also the order in which the variants are declared.
    /// Otherwise it would be too easy to give a value to the wrong key, so use
    /// [`map!`](crate::map!) instead.
    ///
    /// ```
    #[doc = seasons!()]
    /// const RAIN: Map<Season, u8> = Map::from_array([6, 2, 9, 7, 0]);
    /// assert_eq!(RAIN[Autumn], 9);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_array(values: [V; COUNT]) -> Self
    where
        E::__CyclicLayout: InDeclaredOrder<E>,
    {
        Self { values }
    }

    /// Returns the values as an array, in index order. Unlike `map[variant]`, this works in a
    /// `const`.
    ///
    /// ```
    #[doc = seasons!()]
    /// const RAIN: Map<Season, u8> =
    ///     map! { Spring => 6, Summer => 2, Autumn => 9, Winter => 7, Unknown => 0 };
    /// const DAYS: [u8; 5] = *RAIN.as_array();
    /// assert_eq!(DAYS[Autumn.index()], 9);
    /// ```
    #[inline]
    #[must_use]
    pub const fn as_array(&self) -> &[V; COUNT] {
        &self.values
    }
}

/// Returns the index of `variant`. `min` has no effect on the value, but it shows the optimiser
/// that indexing cannot panic.
#[inline]
pub(super) fn index_in_range<E: Cyclic>(variant: E) -> usize {
    variant.index().min(E::COUNT - 1)
}

/// Equivalent to `slice::reverse`, which would link the panic handler into firmware that is
/// optimised for size.
#[inline]
fn reverse<V>(mut values: &mut [V]) {
    while let [first, middle @ .., last] = values {
        core::mem::swap(first, last);
        values = middle;
    }
}
