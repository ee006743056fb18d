//! The extension trait [`CyclicExt`].

use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::iter::Iter;
use crate::support::doc_examples::seasons;

/// More ways to move along the chain, for every [`Cyclic`] type.
///
/// The chain is one *ring*, and each detached variant is a ring of its own. No argument makes a
/// method overflow, and only the two `strict_*` methods can panic.
///
/// The methods take `&self`, so that a method of your own with the same name is called in their
/// place. None is `const`, but the extra [`Inherent`](crate::cyclic_enum!#methods) gives a `const`
/// form of seven of them.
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
    /// The variant after this one, where running off the end would be a bug.
    ///
    /// # Panics
    ///
    /// On the last variant or a detached one, naming it, at the caller's line.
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

    /// The variant before this one, where running off the start would be a bug.
    ///
    /// # Panics
    ///
    /// On the first variant or a detached one, naming it, at the caller's line.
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

    /// Replaces this variant with its [`next`](Cyclic::next).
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

    /// Replaces this variant with its [`prev`](Cyclic::prev).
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

    /// The variant `steps` further on, or back if negative; `None` past an end. From a detached
    /// variant, only zero steps succeed.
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

    /// The variant `steps` further on, or back if negative, stopping at an end. A detached variant
    /// gives itself.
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

    /// What [`rotate`](Cyclic::rotate) gives, and how often that passes from the last variant to
    /// the first. The count is negative if it passes the other way. A detached variant gives itself
    /// and 0.
    ///
    /// Add the count to the next larger unit: a year for months, or an octave for notes.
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

    /// Returns the variant half a lap away. A detached variant returns itself.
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

    /// How many times [`next`](Cyclic::next) leads from this variant to `other`; `None` if they
    /// are on different rings.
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

    /// The smallest argument to [`rotate`](Cyclic::rotate) that leads to `other`, forward on a
    /// tie; `None` if they are on different rings.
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

    /// The nearest variant further along the chain that passes `test`, wrapping; this one is tried
    /// last. From a detached variant, the search enters the chain at [`FIRST`](Cyclic::FIRST).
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

    /// The nearest variant further back on the chain that passes `test`, wrapping; this one is
    /// tried last. From a detached variant, the search enters the chain at [`LAST`](Cyclic::LAST).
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

    /// Whether this variant is on the chain. A detached variant is not.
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

    /// Every variant, by index, detached ones included.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Season::iter().eq([Spring, Summer, Autumn, Winter, Unknown]));
    /// ```
    #[inline]
    fn iter() -> Iter<Self> {
        Iter::all()
    }

    /// Once round this variant's ring, starting with it.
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

    /// From this variant to `last` inclusive, wrapping; empty if they are on different rings.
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
