//! The methods of [`Set`] that follow the chain.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::position::{Position, at};
use crate::ext::CyclicExt;
use crate::support::doc_examples::{days, seasons};

/// These methods follow the chain. The variant to start from does not have to be a member.
impl<E: Cyclic> Set<E> {
    /// Returns the nearest member after `variant`, wrapping around the end of the chain. That is
    /// `variant` itself if no other member is on the chain. From a detached variant, the search
    /// starts at `FIRST`.
    ///
    /// This is [`next_where`](CyclicExt::next_where) with [`contains`](Self::contains) as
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

    /// Returns the nearest member before `variant`, wrapping around the start of the chain. That is
    /// `variant` itself if no other member is on the chain. From a detached variant, the search
    /// starts at `LAST`.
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

    /// Returns the member that `steps` calls of [`next`](Self::next) would reach, or of
    /// [`prev`](Self::prev) if `steps` is negative. The time does not grow with `steps`.
    ///
    /// If `steps` is 0, this returns `from` if that is a member on the chain, and `None` otherwise.
    /// It also returns `None` if no member is on the chain.
    ///
    /// ```
    #[doc = days!()]
    /// let workdays = set![Day::Mon..=Day::Fri];
    /// assert_eq!(workdays.step(Day::Thu, 3), Some(Day::Tue));
    /// assert_eq!(workdays.step(Day::Sun, -1), Some(Day::Fri));
    /// assert_eq!(workdays.step(Day::Sun, 0), None);
    /// ```
    #[inline]
    #[must_use]
    #[expect(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
    pub fn step(&self, from: E, steps: isize) -> Option<E> {
        let members = *self & Self::chain();
        // The result is found by its rank among the members, counting from 0. The number of members
        // before `from` is the rank of `from`. If `from` is not a member, that number is the rank
        // of the next member, so one step forward has already been taken.
        let steps = match steps {
            0 if !members.contains(from) => return None,
            1.. if !members.contains(from) => steps - 1,
            _ => steps,
        };
        let (len, before) = (members.len(), (members & Self::below(from.index() as isize)).len());
        let rank = before + steps.checked_rem_euclid(len as isize)?.unsigned_abs();
        members.iter().nth(if rank < len { rank } else { rank - len })
    }

    /// Returns the number of steps along the chain from `from` to the [`next`](Self::next) member.
    ///
    /// The result is at least 1. If `from` is the only member, it is a whole lap. Returns `None` if
    /// `from` is detached, or if no member is on the chain.
    ///
    /// ```
    #[doc = days!()]
    /// let open = set![Day::Wed];
    /// assert_eq!(open.distance_to_next(Day::Sun), Some(3));
    /// assert_eq!(open.distance_to_next(Day::Wed), Some(7));
    /// ```
    #[inline]
    #[must_use]
    pub fn distance_to_next(&self, from: E) -> Option<usize> {
        let distance = from.distance_to(self.next(from)?)?;
        Some(if distance == 0 { E::__CYCLIC_CHAIN_LEN } else { distance })
    }

    /// Returns a set in which each member has been [rotated](Cyclic::rotate) by `steps`. Detached
    /// members stay as they are. This shifts whole words, so its time does not depend on the number
    /// of members.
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
        let rotated = on_chain.shift_up(shift) | on_chain.shift_down(E::__CYCLIC_CHAIN_LEN - shift);
        (rotated & Self::chain()) | (*self - Self::chain())
    }

    #[inline]
    pub(super) fn on_chain_from(&self, start: usize) -> Option<E> {
        self.index_from(start).filter(|&index| index < E::__CYCLIC_CHAIN_LEN).map(at)
    }
}
