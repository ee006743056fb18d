//! The methods of [`Set`] that follow the chain.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::position::at;
use crate::support::example::seasons;

/// Stepping among the members on the chain. The variant stepped from need not be a member.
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

    #[inline]
    pub(super) fn on_chain_from(&self, start: usize) -> Option<E> {
        self.index_from(start).filter(|&index| index < E::__CYCLIC_CHAIN_LEN).map(at)
    }
}
