//! The hash table of an enum's *spellings*, which are its names and aliases.

use crate::plan::Plan;
use crate::support::hash::{EMPTY, SLOTS_PER_KEY, Search};
use crate::support::target::inline_for_speed;
use crate::support::text::{Needle, forgiving_hash};

/// A hash table of spellings. The hash ignores ASCII case.
#[derive(PartialEq, Eq)]
pub struct Spellings {
    pub type_name: &'static str,
    /// The names by position, followed by the aliases.
    pub texts: &'static [&'static str],
    /// For each string in `texts`, the index of its variant.
    pub indices: &'static [u16],
    pub slots: &'static Slots,
}

/// The slots of a hash table. Each slot is `EMPTY`, or holds an index into `Spellings::texts`.
pub type Slots = [[u16; SLOTS_PER_KEY]];

/// The variants that a parser may return, which are those with an index below `accepted`. This is
/// all variants, or only those on the chain if the option `on_chain` is set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Choices {
    pub spellings: &'static Spellings,
    pub accepted: usize,
}

/// Builds the slots of a hash table for up to `CAPACITY` strings. The hash ignores case, and if
/// `is_forgiving` is true, it also ignores separators.
#[expect(clippy::cast_possible_truncation, reason = "`Spellings::check` refuses more than fit")]
pub const fn slots<const CAPACITY: usize>(
    mut texts: &[&str],
    is_forgiving: bool,
) -> [[u16; SLOTS_PER_KEY]; CAPACITY] {
    let (mut rows, len, mut number) =
        ([[EMPTY; SLOTS_PER_KEY]; CAPACITY], CAPACITY * SLOTS_PER_KEY, 0_usize);
    while let [text, rest @ ..] = texts {
        let text = text.as_bytes();
        let hash =
            if is_forgiving { forgiving_hash(text) } else { Needle::new(text).caseless_hash() };
        let mut slot = Search::new(hash, len).slot;
        while rows[slot / SLOTS_PER_KEY][slot % SLOTS_PER_KEY] != EMPTY {
            slot = (slot + 1) % len;
        }
        rows[slot / SLOTS_PER_KEY][slot % SLOTS_PER_KEY] = number as u16;
        number += 1;
        texts = rest;
    }
    rows
}

impl Spellings {
    inline_for_speed! {
        /// Returns the index of the variant that is spelled exactly `text`.
        ///
        /// Inlining turns the tables and their lengths into constants, which saves a quarter of the
        /// time.
        pub const fn search(&self, text: &[u8]) -> Option<usize> {
            let text = Needle::new(text);
            let mut search = Search::new(text.caseless_hash(), self.slots.len() * SLOTS_PER_KEY);
            while let Some(number) = search.next(self.slots) {
                match self.get(number) {
                    Some((spelling, index)) if text.is(spelling) => return Some(index),
                    _ => {}
                }
            }
            None
        }
    }

    /// Returns `texts[number]`, and the index of its variant.
    #[inline]
    pub(super) const fn get(&self, number: usize) -> Option<(&'static [u8], usize)> {
        if number < self.texts.len() && number < self.indices.len() {
            Some((self.texts[number].as_bytes(), self.indices[number] as usize))
        } else {
            None
        }
    }

    /// Raises a compile error if there are too many spellings, or if one is empty or repeated.
    #[inline]
    #[track_caller]
    pub const fn check(&self, plan: &Plan) {
        if plan.spellings > EMPTY as usize {
            let error = "at most 65,535 names and aliases are allowed; remove some aliases";
            plan.fail(error, &[]);
        }
        let mut number = 0;
        while number < self.texts.len() {
            let (text, index) = (self.texts[number], self.indices[number] as usize);
            let (error, arguments): (_, &[_]) = match self.earlier_owner(number) {
                None if text.is_empty() => (
                    "`%` has the empty name \"\"; use `named \"...\"` to give it at least one \
                     character",
                    &[plan.identifier(index)],
                ),
                None => {
                    number += 1;
                    continue;
                }
                Some(owner) if owner == index => {
                    ("`%` has the name \"%\" twice; remove one", &[plan.identifier(index), text])
                }
                Some(owner) => (
                    "`%` and `%` both have the name \"%\"; names and aliases must be unique, so \
                     change one with `named \"...\"`",
                    &[plan.identifier(owner), plan.identifier(index), text],
                ),
            };
            plan.fail(error, arguments);
        }
    }

    /// If an earlier spelling equals `texts[number]`, returns the index of the earlier one's
    /// variant.
    #[inline]
    const fn earlier_owner(&self, number: usize) -> Option<usize> {
        let text = Needle::new(self.texts[number].as_bytes());
        let mut search = Search::new(text.caseless_hash(), self.slots.len() * SLOTS_PER_KEY);
        while let Some(earlier) = search.next(self.slots) {
            if earlier == number {
                break;
            } else if text.is(self.texts[earlier].as_bytes()) {
                return Some(self.indices[earlier] as usize);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;
    use std::string::String;

    use super::Spellings;
    use crate::plan::Plan;

    /// This fakes the count, because a real enum with so many aliases takes minutes to compile.
    #[test]
    fn more_names_than_a_slot_can_number_are_refused() {
        let error = |spellings| {
            let mut plan = Plan::new("Test", &["A", "B"], &[], &[], &[]);
            plan.spellings = spellings;
            let table = Spellings { type_name: "Test", texts: &[], indices: &[], slots: &[] };
            Some(*catch_unwind(|| table.check(&plan)).err()?.downcast::<String>().unwrap())
        };
        assert_eq!(error(65_535), None);
        assert!(error(65_536).unwrap().starts_with("`Test`: at most 65,535 names and aliases"));
    }
}
