//! The methods of [`Set`] that follow the chain.

use super::methods::Set;
use super::words::WORD_BITS;
use crate::cyclic::Cyclic;
use crate::cyclic::position::{Position, at};
use crate::support::example::seasons;

/// These methods follow the chain. The variant to start from does not have to be a member.
impl<E: Cyclic> Set<E> {
    /// The nearest member further along the chain, wrapping; `variant` itself comes last. From a
    /// detached variant, it is the first member on the chain.
    ///
    /// This is [`next_where`](crate::CyclicExt::next_where) with [`contains`](Self::contains) as
    /// the test, but searches a word at a time.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert_eq!(mild.next(Summer), Some(Autumn));
    /// assert_eq!(mild.next(Autumn), Some(Spring));
    /// assert_eq!(set![Unknown].next(Spring), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn next(&self, variant: E) -> Option<E> {
        self.checked_next(variant).or_else(|| self.on_chain_from(0))
    }

    /// The nearest member further back on the chain, wrapping; `variant` itself comes last. From a
    /// detached variant, it is the last member on the chain.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert_eq!(mild.prev(Spring), Some(Autumn));
    /// assert_eq!(mild.prev(Unknown), Some(Autumn));
    /// ```
    #[inline]
    #[must_use]
    pub fn prev(&self, variant: E) -> Option<E> {
        self.checked_prev(variant).or_else(|| self.index_before(E::__CYCLIC_CHAIN_LEN).map(at))
    }

    /// The nearest member further along the chain, without wrapping; `None` from a detached
    /// variant.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert_eq!(mild.checked_next(Spring), Some(Autumn));
    /// assert_eq!(mild.checked_next(Autumn), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_next(&self, variant: E) -> Option<E> {
        self.on_chain_from(variant.index() + 1)
    }

    /// The nearest member further back on the chain, without wrapping; `None` from a detached
    /// variant.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert_eq!(mild.checked_prev(Winter), Some(Autumn));
    /// assert_eq!(mild.checked_prev(Spring), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_prev(&self, variant: E) -> Option<E> {
        let position = variant.__cyclic_position();
        if position.on_chain() { self.index_before(position.index()).map(at) } else { None }
    }

    /// Returns a set in which each member has been [rotated](Cyclic::rotate) by `steps`. Detached members
    /// stay as they are. This shifts whole words, so its time does not depend on the number of members.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(set![Spring, Winter].rotate(1), set![Summer, Spring]);
    /// assert_eq!(set![Spring, Unknown].rotate(-1), set![Winter, Unknown]);
    /// ```
    #[inline]
    #[must_use = "this returns a new set, and does not change the original"]
    pub fn rotate(&self, steps: isize) -> Self {
        let ((shift, _), on_chain) = (Position::<E>::wrap(0, steps), *self & Self::chain());
        let rotated = Self::from_words(|number| {
            // The second half holds the members that wrap around the end of the chain.
            let start = (number * WORD_BITS).wrapping_sub(shift);
            on_chain.word_from(start)
                | on_chain.word_from(start.wrapping_add(E::__CYCLIC_CHAIN_LEN))
        });
        (rotated & Self::chain()) | (*self - Self::chain())
    }

    #[inline]
    pub(super) fn on_chain_from(&self, start: usize) -> Option<E> {
        self.index_from(start).filter(|&index| index < E::__CYCLIC_CHAIN_LEN).map(at)
    }
}
