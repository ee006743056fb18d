//! The iterator over consecutive variants.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::position::{Position, at};

/// An iterator over variants. It is created by [`iter`](crate::CyclicExt::iter),
/// [`lap`](crate::CyclicExt::lap) and [`through`](crate::CyclicExt::through).
///
/// `nth`, `nth_back`, `count`, `last` and [`contains`](Self::contains) take constant time.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<E> {
    // `front..back` is the range of indices that remain. A negative index counts back from the end
    // of the chain, so even a range that wraps is contiguous. In a week, Saturday through Monday is
    // `-2..1`.
    front: isize,
    back: isize,
    variants: PhantomData<fn() -> E>,
}

#[expect(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
impl<E: Cyclic> Iter<E> {
    const LAP: isize = E::__CYCLIC_CHAIN_LEN as isize;

    #[inline]
    pub(crate) const fn all() -> Self {
        Self { front: 0, back: E::COUNT as isize, variants: PhantomData }
    }

    /// Iterates over `len` variants, starting at `first`. `len` must not exceed the length of the
    /// chain, or 1 if `first` is detached.
    #[inline]
    pub(crate) const fn run(first: Position<E>, len: usize) -> Self {
        let front = first.index() as isize - if first.on_chain() { Self::LAP } else { 0 };
        Self { front, back: front + len as isize, variants: PhantomData }
    }

    #[inline]
    pub(crate) const fn through(first: Position<E>, last: Position<E>) -> Self {
        Self::run(
            first,
            if let Some(distance) = first.distance_to(last) { distance + 1 } else { 0 },
        )
    }

    /// Advances the iterator, and returns the index of the variant. Unlike `next`, this is `const`.
    #[inline]
    pub(crate) const fn next_index(&mut self) -> Option<usize> {
        let cursor = self.front;
        if cursor >= self.back {
            return None;
        }
        self.front += 1;
        Some(Position::<E>::wrap_negative(cursor))
    }

    /// Returns `true` if `variant` is among the remaining items.
    ///
    /// ```
    /// # use cyclic_enum::{CyclicExt, cyclic_enum};
    /// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
    /// let long_weekend = Day::Fri.through(Day::Mon);
    /// assert!(long_weekend.contains(Day::Sun));
    /// assert!(!long_weekend.contains(Day::Tue));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(&self, variant: E) -> bool {
        let ([before_wrap, after_wrap], index) = (self.indices(), variant.index() as isize);
        before_wrap.contains(&index) || after_wrap.contains(&index)
    }

    /// Returns the remaining indices as two ranges. The first has those that come before the
    /// iterator wraps around, and the second has the rest. Either may be empty. The second range
    /// may start below zero, and callers must ignore its negative part.
    #[inline]
    pub(crate) fn indices(&self) -> [Range<isize>; 2] {
        [self.front + Self::LAP..Self::LAP.min(self.back + Self::LAP), self.front..self.back]
    }

    /// Returns `n`, limited to the number of remaining variants.
    #[inline]
    fn skippable(&self, n: usize) -> isize {
        n.min(self.len()) as isize
    }
}

impl<E: Cyclic> Iterator for Iter<E> {
    type Item = E;

    #[inline]
    #[expect(
        clippy::question_mark,
        reason = "with `?`, a loop takes 32 more bytes at `opt-level = \"z\"`"
    )]
    fn next(&mut self) -> Option<E> {
        let Some(index) = self.next_index() else { return None };
        Some(at(index))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len(), Some(self.len()))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<E> {
        self.front += self.skippable(n);
        self.next()
    }

    #[inline]
    fn count(self) -> usize {
        self.len()
    }

    #[inline]
    fn last(mut self) -> Option<E> {
        self.next_back()
    }
}

impl<E: Cyclic> DoubleEndedIterator for Iter<E> {
    #[inline]
    fn next_back(&mut self) -> Option<E> {
        if self.front >= self.back {
            return None;
        }
        self.back -= 1;
        Some(at(Position::<E>::wrap_negative(self.back)))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<E> {
        self.back -= self.skippable(n);
        self.next_back()
    }
}

impl<E: Cyclic> ExactSizeIterator for Iter<E> {
    #[inline]
    fn len(&self) -> usize {
        self.back.abs_diff(self.front)
    }
}

impl<E: Cyclic> FusedIterator for Iter<E> {}

impl<E: Cyclic> fmt::Debug for Iter<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone().map(Identifier)).finish()
    }
}

/// If `first` or `last` is detached, returns its index. A range may not start or end at a detached
/// variant.
#[inline]
pub(crate) const fn detached_end<E: Cyclic>(
    first: Position<E>,
    last: Position<E>,
) -> Option<usize> {
    let end = if first.on_chain() { last } else { first };
    if end.on_chain() { None } else { Some(end.index()) }
}
