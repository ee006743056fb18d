//! The methods of [`Set`] that follow the chain.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::position::{Position, at};
use crate::ext::CyclicExt;
use crate::support::doc_examples::{days, seasons};

/// These methods move along the chain. The variant that they start from does not have to be a
/// member.
impl<E: Cyclic> Set<E> {
    /// Returns the next member after `variant`, wrapping around the end of the chain.
    ///
    /// The search tries `variant` itself last. If `variant` is detached, the search starts at
    /// `FIRST`. Detached members are never returned, so the result is `None` if no member is on the
    /// chain.
    ///
    /// This is a faster form of [`next_where`](CyclicExt::next_where) with
    /// [`contains`](Self::contains) as the test.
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

    /// Returns the previous member before `variant`, wrapping around the start of the chain.
    ///
    /// This is the reverse of [`next`](Self::next). If `variant` is detached, the search starts at
    /// `LAST`.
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

    /// Like [`next`](Self::next), but returns `None` instead of wrapping around. It also returns
    /// `None` if `variant` is detached.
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

    /// Like [`prev`](Self::prev), but returns `None` instead of wrapping around. It also returns
    /// `None` if `variant` is detached.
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

    /// Returns the result of calling [`next`](Self::next) `steps` times, starting at `from`. A
    /// negative `steps` calls [`prev`](Self::prev) instead. The time taken does not depend on
    /// `steps`.
    ///
    /// Returns `None` if no member is on the chain. If `steps` is 0, it returns `from` if that is a
    /// member and is not detached, and `None` otherwise.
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
    /// The result is never 0. If `from` is the only member, the result is the length of the chain.
    /// Returns `None` if `from` is detached, or if no member is on the chain.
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
    /// members do not move. The time taken does not depend on the number of members.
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
