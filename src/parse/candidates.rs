//! Finds the spellings that nearly equal a text, and picks the best of them.
//!
//! The candidates come from a hash table, so a search takes as long among 500 names
//! as among 8.

use super::error::{Cause, Meaning};
use super::spellings::{Choices, Slots, Spellings};
use crate::support::hash::{SLOTS_PER_KEY, Search};

/// Every spelling that has the hash of a text, and perhaps some that do not.
pub struct Candidates {
    slots: &'static Slots,
    search: Search,
}

impl Candidates {
    #[inline]
    pub fn new(slots: &'static Slots, hash: u32) -> Self {
        Self { slots, search: Search::new(hash, slots.len() * SLOTS_PER_KEY) }
    }

    /// A spelling, and the index of its variant.
    #[inline]
    pub fn next(&mut self, spellings: &Spellings) -> Option<(&'static [u8], usize)> {
        match self.search.next(self.slots) {
            Some(number) => spellings.get(number),
            None => None,
        }
    }
}

/// How closely a text matches a spelling, from the best to the worst.
#[derive(Clone, Copy)]
pub enum Closeness {
    Exactly,
    IgnoringCase,
    IgnoringSeparators,
}

/// The best matches so far. An error names two, so no more are kept.
///
/// A variant that is not accepted still takes part, so that its own name is never read as another's.
/// It only loses a tie.
pub struct Matches {
    choices: Choices,
    /// The rank of those matches. A lower rank is better.
    rank: u8,
    first: usize,
    second: Option<u16>,
}

#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
impl Matches {
    #[inline]
    pub fn new(choices: Choices) -> Self {
        Self { choices, rank: u8::MAX, first: usize::MAX, second: None }
    }

    #[inline]
    pub fn add(&mut self, closeness: Closeness, index: usize) {
        let is_accepted = index < self.choices.accepted;
        let rank = closeness as u8 * 2 + u8::from(!is_accepted);
        if rank < self.rank {
            (self.rank, self.first, self.second) = (rank, index, None);
        } else if let (true, None) =
            (is_accepted && rank == self.rank && index != self.first, self.second)
        {
            self.second = Some(index as u16);
        }
    }

    /// The index of the best match, if there is just one and it is accepted.
    #[inline]
    pub fn only(self) -> Result<usize, Cause> {
        let cause = match self.second {
            None if self.first < self.choices.accepted => return Ok(self.first),
            None if self.rank == u8::MAX => Cause::Unknown,
            None => Cause::NotAccepted,
            Some(second) => {
                Cause::Ambiguous(Meaning::Name(self.first as u16), Meaning::Name(second))
            }
        };
        Err(cause)
    }
}
