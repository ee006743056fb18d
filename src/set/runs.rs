//! Finds the runs of consecutive members in a set.

use core::fmt;
use core::iter::FusedIterator;

use super::Iter;
use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::names::Identifier;
use crate::cyclic::position::at;
use crate::support::doc_examples::{days, seasons};

impl<E: Cyclic> Set<E> {
    /// Returns an iterator over the *runs* in the set, which are its groups of consecutive members.
    ///
    /// Each item is the first and the last member of one run. A run does not wrap around the end of
    /// the chain, and each detached member is a separate run.
    ///
    /// The iterator also implements `Display`, in the format that [`parse_runs`](Self::parse_runs)
    /// accepts.
    ///
    /// ```
    #[doc = seasons!()]
    /// let chosen = set![Autumn..=Spring, Unknown];
    /// assert!(chosen.runs().eq([(Spring, Spring), (Autumn, Winter), (Unknown, Unknown)]));
    /// assert_eq!(Set::<Season>::all().runs().to_string(), "Spring..Winter,Unknown");
    /// ```
    #[inline]
    pub fn runs(&self) -> Runs<E> {
        let on_chain = *self & Self::chain();
        Runs {
            firsts: (*self - (on_chain.shift_up(1) & on_chain)).iter(),
            lasts: (*self - on_chain.shift_down(1)).iter(),
            end: E::__CYCLIC_CHAIN_LEN - 1,
        }
    }

    /// Like [`runs`](Self::runs), but a run may wrap around the end of the chain.
    ///
    /// The run that wraps comes after the other runs on the chain. If the whole chain is in the
    /// set, it forms one run from `FIRST` to `LAST`.
    ///
    /// ```
    #[doc = days!()]
    /// let open = set![Day::Wed, Day::Sat..=Day::Mon];
    /// assert_eq!(open.runs().to_string(), "Mon,Wed,Sat,Sun");
    /// assert_eq!(open.wrapping_runs().to_string(), "Wed,Sat..Mon");
    /// ```
    #[inline]
    pub fn wrapping_runs(&self) -> Runs<E> {
        let mut runs = self.runs();
        if self.contains(E::FIRST) && self.contains(E::LAST) && !Self::chain().is_subset(self) {
            runs.end = runs.next().map_or(0, |(_, last)| last.index());
        }
        runs
    }
}

/// An iterator over the runs of a [`Set`], which yields the first and the last member of each run.
/// It is created by [`Set::runs`] and [`Set::wrapping_runs`], and holds a copy of the set.
///
/// `Display` writes the remaining runs, as in `Mon..Wed,Fri,Sat`. A run of three or more members is
/// written as a range that includes both ends. Width, fill and alignment apply to the whole list.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Runs<E: Cyclic> {
    /// The members that start a run.
    firsts: Iter<E>,
    /// The members that end a run.
    lasts: Iter<E>,
    /// If a run wraps around, this is the index of its final member. Otherwise it is the index of
    /// `LAST`.
    end: usize,
}

impl<E: Cyclic> Iterator for Runs<E> {
    type Item = (E, E);

    #[inline]
    fn next(&mut self) -> Option<(E, E)> {
        let (first, last) = (self.firsts.next()?, self.lasts.next()?);
        Some((first, if last.index() == E::__CYCLIC_CHAIN_LEN - 1 { at(self.end) } else { last }))
    }
}

impl<E: Cyclic> FusedIterator for Runs<E> {}

impl<E: Cyclic> fmt::Debug for Runs<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.clone().map(|(first, last)| (Identifier(first), Identifier(last)));
        formatter.debug_list().entries(runs).finish()
    }
}
