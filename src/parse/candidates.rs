//! Finds the spellings that might match a string, and selects the best match.
//!
//! The candidates come from a hash table, so a search takes as long among 500 names as among 8.

use super::error::{Cause, Meaning};
use super::spellings::{Choices, Slots, Spellings};
use crate::support::hash::{SLOTS_PER_KEY, Search};

/// Iterates over all spellings that have a given hash. It may also yield some that do not.
pub struct Candidates {
    slots: &'static Slots,
    search: Search,
}

impl Candidates {
    #[inline]
    pub fn new(slots: &'static Slots, hash: u32) -> Self {
        Self { slots, search: Search::new(hash, slots.len() * SLOTS_PER_KEY) }
    }

    /// Returns the next spelling, and the index of its variant.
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

/// The best matches so far. At most two are kept, since the error for an ambiguity names only two.
///
/// A variant that `on_chain` excludes is still considered, so that its name is never mistaken for a
/// similar name of another variant. If both match equally well, the accepted variant wins.
pub struct Matches {
    choices: Choices,
    /// How well the kept variants match. Lower is better.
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

    /// Returns the index of the best match, if that match is unique and the parser accepts it.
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
