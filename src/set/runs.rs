//! The runs of neighbours in a set.

use core::fmt;
use core::iter::FusedIterator;

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::position::at;
use crate::support::example::seasons;

impl<E: Cyclic> Set<E> {
    /// The first and the last member of each longest run of neighbours, by index. No run passes the end of
    /// the chain, and a detached member is a run of its own.
    ///
    /// [`Runs`] can also be shown, in the form that [`parse_runs`](Self::parse_runs) reads.
    ///
    /// ```
    #[doc = seasons!()]
    /// let chosen = set![Autumn..=Spring, Unknown];
    /// assert!(chosen.runs().eq([(Spring, Spring), (Autumn, Winter), (Unknown, Unknown)]));
    /// assert_eq!(Set::<Season>::all().runs().to_string(), "Spring..Winter,Unknown");
    /// ```
    #[inline]
    pub fn runs(&self) -> Runs<E> {
        Runs { set: *self, start: 0 }
    }
}

/// The runs of a [`Set`], each as its first and its last member. It is made by [`Set::runs`], and holds a copy of
/// the set.
///
/// `Display` shows the runs that are still to come, as systemd writes weekdays: `Mon..Wed,Fri,Sat`. A run of
/// three or more has `..` between its ends.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Runs<E: Cyclic> {
    set: Set<E>,
    /// The runs before this index have been given.
    start: usize,
}

impl<E: Cyclic> Iterator for Runs<E> {
    type Item = (E, E);

    #[inline]
    fn next(&mut self) -> Option<(E, E)> {
        let first = self.set.index_from(self.start)?;
        let gap = (!self.set).index_from(first).unwrap_or(E::COUNT);
        self.start = gap.min(E::__CYCLIC_CHAIN_LEN).max(first + 1);
        Some((at(first), at(self.start - 1)))
    }
}

impl<E: Cyclic> FusedIterator for Runs<E> {}

impl<E: Cyclic> fmt::Debug for Runs<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.clone().map(|(first, last)| (Identifier(first), Identifier(last)));
        formatter.debug_list().entries(runs).finish()
    }
}
