//! The extension trait [`CyclicExt`].

use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::iter::Iter;
use crate::support::doc_examples::seasons;

/// More methods for every [`Cyclic`] type: iterators, distances and searches.
///
/// Import this trait to use them. No method overflows for any argument, and only
/// [`strict_next`](Self::strict_next) and [`strict_prev`](Self::strict_prev) can panic.
///
/// If your enum has its own method with one of these names, Rust calls yours, as long as it takes
/// `self` or `&self`.
///
/// None of the methods is `const`, but the extra [`Inherent`](crate::guide::extras#inherent) can
/// generate `const` versions of seven of them.
///
/// # Example
///
/// ```
/// use cyclic_enum::{CyclicExt, cyclic_enum};
///
/// cyclic_enum! {
///     #[derive(Clone, Copy, Debug, PartialEq)]
///     enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
/// }
/// use Day::*;
///
/// assert_eq!(Sat.distance_to(Tue), Some(3));
/// assert_eq!(Tue.shortest_rotation_to(Sat), Some(-3));
/// assert_eq!(Fri.next_where(|day| !matches!(day, Sat | Sun)), Some(Mon));
/// assert!(Fri.through(Mon).eq([Fri, Sat, Sun, Mon]));
/// ```
pub trait CyclicExt: Cyclic {
    /// Returns the next variant, and panics instead of wrapping around.
    ///
    /// # Panics
    ///
    /// Panics if this variant is the last or is detached.
    ///
    /// # Example
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Autumn.strict_next(), Winter);
    /// assert!(std::panic::catch_unwind(|| Winter.strict_next()).is_err());
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    fn strict_next(&self) -> Self {
        match self.checked_next() {
            Some(next) => next,
            None => no_neighbour(*self, "next", "the last of the chain"),
        }
    }

    /// Returns the previous variant, and panics instead of wrapping around.
    ///
    /// # Panics
    ///
    /// Panics if this variant is the first or is detached.
    ///
    /// # Example
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.strict_prev(), Spring);
    /// assert!(std::panic::catch_unwind(|| Spring.strict_prev()).is_err());
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    fn strict_prev(&self) -> Self {
        match self.checked_prev() {
            Some(prev) => prev,
            None => no_neighbour(*self, "previous", "the first of the chain"),
        }
    }

    /// Sets this value to the [`next`](Cyclic::next) variant.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut season = Winter;
    /// season.advance();
    /// assert_eq!(season, Spring);
    /// ```
    #[inline]
    fn advance(&mut self) {
        *self = self.next();
    }

    /// Sets this value to the [previous](Cyclic::prev) variant.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut season = Spring;
    /// season.retreat();
    /// assert_eq!(season, Winter);
    /// ```
    #[inline]
    fn retreat(&mut self) {
        *self = self.prev();
    }

    /// Returns the variant that is `steps` ahead of this one, or behind it if `steps` is negative.
    ///
    /// Returns `None` if that would pass an end of the chain. For a detached variant, it returns
    /// `None` unless `steps` is 0.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.checked_step(2), Some(Winter));
    /// assert_eq!(Summer.checked_step(-2), None);
    /// assert_eq!(Unknown.checked_step(0), Some(Unknown));
    /// ```
    #[inline]
    #[must_use]
    fn checked_step(&self, steps: isize) -> Option<Self> {
        self.__cyclic_position().checked_step(steps)
    }

    /// Like [`checked_step`](Self::checked_step), but stops at the first or last variant instead of
    /// returning `None`. A detached variant returns itself.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.saturating_step(9), Winter);
    /// assert_eq!(Summer.saturating_step(-9), Spring);
    /// ```
    #[inline]
    #[must_use]
    fn saturating_step(&self, steps: isize) -> Self {
        self.__cyclic_position().saturating_step(steps)
    }

    /// Returns the result of [`rotate`](Cyclic::rotate), and the number of times that it wrapped
    /// around the chain.
    ///
    /// The number is negative when rotating backwards. Add it to the next larger unit, such as the
    /// year for a month or the octave for a note. A detached variant returns itself and 0.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Autumn.rotate_with_carry(1), (Winter, 0));
    /// assert_eq!(Autumn.rotate_with_carry(6), (Spring, 2));
    /// assert_eq!(Spring.rotate_with_carry(-1), (Winter, -1));
    /// ```
    #[inline]
    #[must_use]
    fn rotate_with_carry(&self, steps: isize) -> (Self, isize) {
        self.__cyclic_position().rotate_with_carry(steps)
    }

    /// Returns the variant halfway around the chain. A detached variant returns itself.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Winter.opposite(), Summer);
    /// assert_eq!(Unknown.opposite(), Unknown);
    /// ```
    ///
    /// Calling this on a chain of odd length is a compile error. `cargo build` reports that error,
    /// but `cargo check` does so only if the enum has the extra `Inherent(opposite, ..)`.
    ///
    /// ```compile_fail,E0080
    /// # use cyclic_enum::{CyclicExt, cyclic_enum};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Hand { Rock, Paper, Scissors }
    /// }
    /// let _ = Hand::Rock.opposite();
    /// ```
    #[inline]
    #[must_use]
    fn opposite(&self) -> Self {
        const { Self::__CYCLIC_PLAN.check_even_chain() };
        self.__cyclic_position().opposite()
    }

    /// Returns the number of calls to [`next`](Cyclic::next) that lead from this variant to
    /// `other`.
    ///
    /// The distance from a variant to itself is 0. Between two different variants, it is `None` if
    /// either one is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.distance_to(Spring), Some(3));
    /// assert_eq!(Summer.distance_to(Unknown), None);
    /// ```
    #[inline]
    #[must_use]
    fn distance_to(&self, other: Self) -> Option<usize> {
        self.__cyclic_position().distance_to(other.__cyclic_position())
    }

    /// Returns the shortest way from this variant to `other`, as an argument for
    /// [`rotate`](Cyclic::rotate).
    ///
    /// The result is negative if going backwards is shorter, and positive if both ways are equally
    /// long. Between two different variants, it is `None` if either one is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Spring.shortest_rotation_to(Winter), Some(-1));
    /// assert_eq!(Autumn.shortest_rotation_to(Spring), Some(2));
    /// assert_eq!(Spring.shortest_rotation_to(Unknown), None);
    /// ```
    #[inline]
    #[must_use]
    fn shortest_rotation_to(&self, other: Self) -> Option<isize> {
        self.__cyclic_position().shortest_rotation_to(other.__cyclic_position())
    }

    /// Returns the next variant on the chain for which `test` returns `true`, or `None` if there is
    /// none.
    ///
    /// The search wraps around, and tries this variant last. If this variant is detached, the
    /// search starts at [`FIRST`](Cyclic::FIRST).
    ///
    /// ```
    #[doc = seasons!()]
    /// let is_mild = |season| matches!(season, Spring | Autumn);
    /// assert_eq!(Autumn.next_where(is_mild), Some(Spring));
    /// assert_eq!(Unknown.next_where(is_mild), Some(Spring));
    /// assert_eq!(Autumn.next_where(|_| false), None);
    /// ```
    #[inline]
    #[must_use]
    fn next_where(&self, mut test: impl FnMut(Self) -> bool) -> Option<Self> {
        let start = if self.on_chain() { self.next() } else { Self::FIRST };
        start.lap().find(|&variant| test(variant))
    }

    /// Returns the previous variant on the chain for which `test` returns `true`, or `None` if
    /// there is none.
    ///
    /// The search wraps around, and tries this variant last. If this variant is detached, the
    /// search starts at [`LAST`](Cyclic::LAST).
    ///
    /// ```
    #[doc = seasons!()]
    /// let is_mild = |season| matches!(season, Spring | Autumn);
    /// assert_eq!(Spring.prev_where(is_mild), Some(Autumn));
    /// assert_eq!(Unknown.prev_where(|_| true), Some(Winter));
    /// ```
    #[inline]
    #[must_use]
    fn prev_where(&self, mut test: impl FnMut(Self) -> bool) -> Option<Self> {
        let end = if self.on_chain() { *self } else { Self::FIRST };
        end.lap().rfind(|&variant| test(variant))
    }

    /// Returns `true` if this variant is on the chain, and `false` if it is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Winter.on_chain());
    /// assert!(!Unknown.on_chain());
    /// ```
    #[inline]
    #[must_use]
    fn on_chain(&self) -> bool {
        self.__cyclic_position().on_chain()
    }

    /// Returns an iterator over all variants, including detached ones, in the order of
    /// [`ALL`](Cyclic::ALL).
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Season::iter().eq([Spring, Summer, Autumn, Winter, Unknown]));
    /// ```
    #[inline]
    fn iter() -> Iter<Self> {
        Iter::all()
    }

    /// Returns an iterator that goes once around the chain, starting at this variant. For a
    /// detached variant, it yields only that variant.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Autumn.lap().eq([Autumn, Winter, Spring, Summer]));
    /// assert!(Unknown.lap().eq([Unknown]));
    /// ```
    #[inline]
    fn lap(&self) -> Iter<Self> {
        Iter::run(
            self.__cyclic_position(),
            if self.on_chain() { Self::__CYCLIC_CHAIN_LEN } else { 1 },
        )
    }

    /// Returns an iterator from this variant up to and including `last`, wrapping around if
    /// necessary.
    ///
    /// The iterator is empty if the two variants differ and either one is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Autumn.through(Spring).eq([Autumn, Winter, Spring]));
    /// assert_eq!(Autumn.through(Unknown).len(), 0);
    /// ```
    #[inline]
    fn through(&self, last: Self) -> Iter<Self> {
        Iter::through(self.__cyclic_position(), last.__cyclic_position())
    }
}

impl<E: Cyclic> CyclicExt for E {}

#[cold]
#[track_caller]
fn no_neighbour<E: Cyclic>(variant: E, neighbour: &str, end: &str) -> ! {
    let (type_name, identifier) = (E::__CYCLIC_TYPE_NAME, Identifier(variant).as_str());
    let reason = if variant.on_chain() { end } else { "detached" };
    panic!("`{type_name}::{identifier}` has no {neighbour} variant: it is {reason}")
}
