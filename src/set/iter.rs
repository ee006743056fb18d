//! The iterators over the members of a set.

use core::fmt;
use core::iter::FusedIterator;

use super::methods::Set;
use super::words::WORD_BITS;
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::position::at;

/// An iterator over the members of a [`Set`], in index order. It is created by [`Set::iter`], and
/// holds a copy of the set.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<E: Cyclic> {
    rest: Set<E>,
    /// The words before this one are empty.
    front_word: usize,
}

impl<E: Cyclic> Iter<E> {
    #[inline]
    pub(super) fn new(set: Set<E>) -> Self {
        Self { rest: set, front_word: 0 }
    }
}

impl<E: Cyclic> Iterator for Iter<E> {
    type Item = E;

    #[inline]
    fn next(&mut self) -> Option<E> {
        loop {
            let word = self.rest.word(self.front_word);
            if word != 0 {
                self.rest.set_word(self.front_word, word & (word - 1));
                return Some(at(self.front_word * WORD_BITS + word.trailing_zeros() as usize));
            }
            if self.front_word >= Set::<E>::WORDS - 1 {
                return None;
            }
            self.front_word += 1;
        }
    }

    /// Skips many members at a time, so it is faster than calling `next` repeatedly.
    #[inline]
    fn nth(&mut self, mut n: usize) -> Option<E> {
        while self.front_word < Set::<E>::WORDS - 1 {
            let in_word = self.rest.word(self.front_word).count_ones() as usize;
            let Some(after_word) = n.checked_sub(in_word) else { break };
            self.rest.set_word(self.front_word, 0);
            (self.front_word, n) = (self.front_word + 1, after_word);
        }
        let mut word = self.rest.word(self.front_word);
        for _ in 0..n.min(WORD_BITS) {
            word &= word.wrapping_sub(1);
        }
        self.rest.set_word(self.front_word, word);
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len(), Some(self.len()))
    }
}

impl<E: Cyclic> DoubleEndedIterator for Iter<E> {
    #[inline]
    fn next_back(&mut self) -> Option<E> {
        let last = self.rest.last()?;
        self.rest.remove(last);
        Some(last)
    }
}

impl<E: Cyclic> ExactSizeIterator for Iter<E> {
    // The default `len` has an assertion, which would make firmware link the panic handler.
    #[inline]
    fn len(&self) -> usize {
        self.rest.len()
    }
}

impl<E: Cyclic> FusedIterator for Iter<E> {}

impl<E: Cyclic> fmt::Debug for Iter<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone().map(Identifier)).finish()
    }
}

/// An iterator over the members of a [`Set`] that starts at a given variant. It is created by
/// [`Set::iter_from`], and holds a copy of the set.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterFrom<E: Cyclic> {
    rest: Set<E>,
    /// The index at which iteration starts.
    start: usize,
}

impl<E: Cyclic> IterFrom<E> {
    #[inline]
    pub(super) fn new(set: Set<E>, start: E) -> Self {
        let start = start.__cyclic_position();
        Self { rest: set, start: if start.on_chain() { start.index() } else { 0 } }
    }
}

impl<E: Cyclic> Iterator for IterFrom<E> {
    type Item = E;

    #[inline]
    fn next(&mut self) -> Option<E> {
        let member = self.rest.on_chain_from(self.start).or_else(|| self.rest.first())?;
        self.rest.remove(member);
        Some(member)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len(), Some(self.len()))
    }
}

impl<E: Cyclic> DoubleEndedIterator for IterFrom<E> {
    #[inline]
    fn next_back(&mut self) -> Option<E> {
        let last = self.rest.last()?;
        let member = match self.rest.index_before(self.start) {
            Some(index) if last.__cyclic_position().on_chain() => at(index),
            _ => last,
        };
        self.rest.remove(member);
        Some(member)
    }
}

impl<E: Cyclic> ExactSizeIterator for IterFrom<E> {
    #[inline]
    fn len(&self) -> usize {
        self.rest.len()
    }
}

impl<E: Cyclic> FusedIterator for IterFrom<E> {}

impl<E: Cyclic> fmt::Debug for IterFrom<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone().map(Identifier)).finish()
    }
}
