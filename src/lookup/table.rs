//! The table that a function from `lookup!` uses to find the variant for a key.
//!
//! In this file, the argument `keys` always holds the key of every variant, by index.

use super::key::Key;
use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::hash::{EMPTY, SLOTS_PER_KEY, Search};
use crate::support::message::Message;
use crate::support::target::IS_MICROCONTROLLER;

/// The size limit for a table without hashing, in slots per key. If integer keys are close enough
/// together, each value from the smallest key to the largest gets its own slot. On a
/// microcontroller, such a table must be no larger than a hash table.
const MAX_SLOTS_PER_KEY: usize = if IS_MICROCONTROLLER { SLOTS_PER_KEY } else { 16 };

/// The number of hash seeds to try. The last seed is kept even if it causes many collisions.
const SEEDS: u32 = 8;

/// A table of variant indices. It does not store the keys, because the search can get each
/// variant's key from the user's method.
pub struct LookupTable<const SLOTS: usize> {
    /// If the keys are not hashed, this is the smallest key, truncated to `usize`. It has the first
    /// slot.
    least: Option<usize>,
    /// The seed for the hash, if the keys are hashed.
    seed: u32,
    slots: [[u16; 1]; SLOTS],
}

/// Returns the number of slots that the keys need.
#[inline]
#[must_use]
pub const fn slot_count(keys: &[Key]) -> usize {
    match dense_range(keys) {
        Some((_, len)) => len,
        None => keys.len() * SLOTS_PER_KEY,
    }
}

/// If the keys are integers that are close together, returns the smallest one, truncated to
/// `usize`, and the number of values from the smallest to the largest.
#[inline]
#[expect(clippy::cast_sign_loss, reason = "the range is short")]
const fn dense_range(keys: &[Key]) -> Option<(usize, usize)> {
    let (mut least, mut greatest, mut rest) = (i128::MAX, i128::MIN, keys);
    while let [key, others @ ..] = rest {
        let Some(number) = key.unique_number() else { return None };
        least = if number < least { number } else { least };
        greatest = if number > greatest { number } else { greatest };
        rest = others;
    }
    let span = greatest.abs_diff(least);
    if span < (keys.len() * MAX_SLOTS_PER_KEY) as u128 {
        Some((least as usize, span as usize + 1))
    } else {
        None
    }
}

impl<const SLOTS: usize> LookupTable<SLOTS> {
    /// Builds the table. Raises a compile error if two variants have the same key.
    ///
    /// For any hash function, some sets of keys collide a lot. They would make the search slow, and
    /// could exceed rustc's limit on constant evaluation. So after too many collisions, this starts
    /// again with another seed.
    #[track_caller]
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
    pub const fn new<E: Cyclic>(keys: &[Key], method: &str) -> Self {
        let least = if let Some((least, _)) = dense_range(keys) { Some(least) } else { None };
        let mut table = Self { least, seed: 0, slots: [[EMPTY]; SLOTS] };
        let (mut index, mut collisions) = (0, 0);
        while index < keys.len() {
            let mut search = table.search(keys[index]);
            while let Some(earlier) = search.next(&table.slots) {
                if keys[earlier].is(keys[index]) {
                    report_shared_key(E::__CYCLIC_PLAN, method, keys[index], [earlier, index]);
                }
                collisions += 1;
            }
            table.slots[search.slot] = [index as u16];
            index += 1;

            if collisions > keys.len() && table.seed + 1 < SEEDS {
                table = Self { least, seed: table.seed + 1, slots: [[EMPTY]; SLOTS] };
                (index, collisions) = (0, 0);
            }
        }
        table
    }

    #[inline(always)]
    #[must_use]
    #[expect(clippy::inline_always, reason = "once inlined, a key is only as wide as its own type")]
    #[expect(clippy::cast_sign_loss, reason = "the caller compares the whole key afterwards")]
    pub const fn search(&self, key: Key) -> Search {
        match (self.least, key.number()) {
            (Some(least), Some(number)) => Search { slot: (number as usize).wrapping_sub(least) },
            _ => Search::new(key.hash(self.seed), SLOTS),
        }
    }

    /// Returns the index of the next variant that might have the key.
    ///
    /// This returns an index instead of an `E` for speed. With `Option<E>`, the optimiser would
    /// merge the test for `None` into the `match` in the user's method, and could no longer turn
    /// that `match` into a table.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "once inlined, only one kind of search is left")]
    pub const fn candidate(&self, search: &mut Search) -> Option<usize> {
        if self.least.is_none() {
            search.next(&self.slots)
        } else if search.slot < SLOTS && self.slots[search.slot][0] != EMPTY {
            Some(self.slots[core::mem::replace(&mut search.slot, SLOTS)][0] as usize)
        } else {
            None
        }
    }
}

#[inline]
#[track_caller]
const fn report_shared_key(plan: &Plan, method: &str, key: Key<'_>, [one, other]: [usize; 2]) -> ! {
    let mut message = Message::about(plan.type_name);
    message.push(
        "`%` and `%` both have the `%` ",
        &[plan.identifier(one), plan.identifier(other), method],
    );
    match key {
        Key::Unsigned(number) => message.push_unsigned(number),
        Key::Signed(number) => message.push_signed(number),
        Key::Character(character) => message.push("'%'", &[character.encode_utf8(&mut [0; 4])]),
        Key::Text(text) => message.push("\"%\"", &[text]),
        Key::Pair(first, second) => message
            .push("(", &[])
            .push_signed(first)
            .push(", ", &[])
            .push_signed(second)
            .push(")", &[]),
    }
    .push("; `lookup!` needs unique keys, so change one of them", &[])
    .fail()
}

#[cfg(test)]
mod tests {
    use std::format;
    use std::vec::Vec;

    use super::{Key, LookupTable, MAX_SLOTS_PER_KEY, SLOTS_PER_KEY, slot_count};
    use crate::test_enums::Of128;

    /// Searches for each key once, and counts the candidates that those searches look at.
    fn candidates_tried<const SLOTS: usize>(keys: &[Key]) -> usize {
        assert_eq!(slot_count(keys), SLOTS);
        let table = LookupTable::<SLOTS>::new::<Of128>(keys, "key");
        let until_found = |(index, &key): (usize, &Key)| {
            let mut search = table.search(key);
            let mut candidates = core::iter::from_fn(|| table.candidate(&mut search));
            1 + candidates.position(|candidate| candidate == index).unwrap()
        };
        keys.iter().enumerate().map(until_found).sum()
    }

    #[test]
    fn close_numbers_are_found_at_once() {
        const WIDEST: usize = 3 * MAX_SLOTS_PER_KEY;
        let spanning = |slots: usize| [slots as i128 - 2, -1, 0].map(Key::Signed);
        assert_eq!(candidates_tried::<WIDEST>(&spanning(WIDEST)), 3);
        assert_eq!(slot_count(&spanning(WIDEST + 1)), 3 * SLOTS_PER_KEY);

        let gapless: Vec<_> = (1000..1128).rev().map(Key::Unsigned).collect();
        assert_eq!(candidates_tried::<128>(&gapless), 128);
    }

    #[test]
    fn no_pattern_of_keys_makes_the_search_linear() {
        let check = |key: &dyn Fn(u8) -> Key<'static>| {
            let keys: Vec<_> = (0..128).map(key).collect();
            assert!(candidates_tried::<{ 128 * SLOTS_PER_KEY }>(&keys) < 3 * 128);
        };
        for shift in (5..120).step_by(5) {
            check(&|number| Key::Unsigned(u128::from(number) << shift));
            check(&|number| Key::Signed(-i128::from(number) << shift));
        }
        check(&|number| Key::Character(char::from_u32(u32::from(number) * 100).unwrap()));
        check(&|number| Key::Text(format!("key number {number}").leak()));
        check(&|number| Key::Pair(i128::from(number / 21) - 5, i128::from(number % 21) - 5));
        for fibonacci in [233, 10_946, 832_040] {
            check(&|number| Key::Unsigned(u128::from(number) * fibonacci));
        }
    }

    #[test]
    fn keys_that_collide_under_one_seed_get_another() {
        let kinds: [fn(u32) -> Key<'static>; 2] =
            [|number| Key::Unsigned(number.into()), |number| Key::Text(format!("{number}").leak())];
        for key in kinds {
            let in_one_slot = (0..).map(key).filter(|key| key.hash(0) >> 23 == 0);
            let keys: Vec<_> = in_one_slot.take(128).collect();
            assert!(candidates_tried::<{ 128 * SLOTS_PER_KEY }>(&keys) <= 2 * 128);
        }
    }
}
