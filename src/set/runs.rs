//! The runs of neighbours in a set.

use core::fmt;
use core::iter::FusedIterator;

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::position::at;
use crate::support::example::{days, seasons};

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
        Runs { set: *self, start: 0, wrapped: 0 }
    }

    /// Returns the [`runs`](Self::runs), but joins a run that ends at `LAST` to one that starts at `FIRST`.
    ///
    /// The joined run comes last among the runs on the chain. If every variant on the chain is a member,
    /// they form the one run from `FIRST` to `LAST`.
    ///
    /// ```
    #[doc = days!()]
    /// let open = set![Day::Wed, Day::Sat..=Day::Mon];
    /// assert_eq!(open.runs().to_string(), "Mon,Wed,Sat,Sun");
    /// assert_eq!(open.wrapping_runs().to_string(), "Wed,Sat..Mon");
    /// ```
    #[inline]
    pub fn wrapping_runs(&self) -> Runs<E> {
        let wrapped = match (Self::chain() - *self).index_from(0) {
            Some(first_gap) if self.contains(E::LAST) => first_gap,
            _ => 0,
        };
        Runs { set: *self, start: wrapped, wrapped }
    }
}

/// An iterator over the runs of a [`Set`], which yields the first and the last member of each run. It is
/// created by [`Set::runs`] and [`Set::wrapping_runs`], and holds a copy of the set.
///
/// `Display` writes the remaining runs, as in `Mon..Wed,Fri,Sat`. A run of three or more members has `..`
/// between its ends. Width, fill and alignment apply to the whole list.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Runs<E: Cyclic> {
    set: Set<E>,
    /// The runs before this index have been given.
    start: usize,
    /// How many variants at the start of the chain belong to the run that reaches its end.
    wrapped: usize,
}

impl<E: Cyclic> Iterator for Runs<E> {
    type Item = (E, E);

    #[inline]
    fn next(&mut self) -> Option<(E, E)> {
        let first = self.set.index_from(self.start)?;
        let gap = (!self.set).index_from(first).unwrap_or(E::COUNT);
        self.start = gap.min(E::__CYCLIC_CHAIN_LEN).max(first + 1);
        let wraps = self.wrapped > 0 && self.start == E::__CYCLIC_CHAIN_LEN;
        Some((at(first), at(if wraps { self.wrapped } else { self.start } - 1)))
    }
}

impl<E: Cyclic> FusedIterator for Runs<E> {}

impl<E: Cyclic> fmt::Debug for Runs<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.clone().map(|(first, last)| (Identifier(first), Identifier(last)));
        formatter.debug_list().entries(runs).finish()
    }
}
