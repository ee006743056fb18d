//! Finds the few spellings that might equal a text if case and separators are ignored.
//!
//! They come from a hash table by [`loose_hash`], so a search takes as long among 500 names as
//! among 8.

use super::spellings::Spellings;
use crate::support::hash::{EMPTY, Search};
use crate::support::text::loose_hash;

/// The slots of the table. On a small target, those of `spellings` are used in its place.
#[expect(clippy::cast_possible_truncation, reason = "`Spellings::check` refuses more than fit")]
pub const fn slots<const SLOTS: usize>(spellings: &Spellings) -> [u16; SLOTS] {
    let (mut slots, mut number) = ([EMPTY; SLOTS], 0_usize);
    let (mut names, mut aliases) = (spellings.names, spellings.aliases);
    // This calls neither `Spellings::get` nor `Search::next`, because rustc would have to interpret
    // those calls for every name.
    loop {
        let spelling;
        if let &[name, ref rest @ ..] = names {
            (spelling, names) = (name, rest);
        } else if let &[(alias, _), ref rest @ ..] = aliases {
            (spelling, aliases) = (alias, rest);
        } else {
            return slots;
        }
        let mut slot = Search::new(loose_hash(spelling.as_bytes()), SLOTS).slot;
        while slots[slot] != EMPTY {
            slot = (slot + 1) % SLOTS;
        }
        slots[slot] = number as u16;
        number += 1;
    }
}

/// Gives every spelling that matches a text loosely, in the order of their numbers, and perhaps some
/// that do not.
pub(super) struct Candidates {
    spellings: &'static Spellings,
    slots: &'static [u16],
    search: Search,
}

impl Candidates {
    #[inline]
    pub fn new(spellings: &'static Spellings, slots: &'static [u16], text: &[u8]) -> Self {
        Self { spellings, slots, search: Search::new(loose_hash(text), slots.len()) }
    }

    /// A spelling, and the index of its variant.
    #[inline]
    pub fn next(&mut self) -> Option<(&'static str, usize)> {
        match self.search.next(self.slots) {
            Some(number) => self.spellings.get(number),
            None => None,
        }
    }
}
