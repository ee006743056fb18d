//! The exact search among an enum's names and aliases.

use super::list::Alias;
use crate::hash::{EMPTY, Search};
use crate::plan::Plan;
use crate::{diagnostics, text};

/// Every name and alias of an enum. Each has a *key*: the names count from zero by place, and the
/// aliases follow.
#[derive(PartialEq, Eq)]
pub struct Spellings<Slots: ?Sized = [u16]> {
    pub(super) type_name: &'static str,
    /// By place.
    pub(super) names: &'static [&'static str],
    /// By place.
    pub(super) indices: &'static [u16],
    pub(super) aliases: &'static [Alias],
    /// The first key that is empty or repeats another. It is kept for [`Spellings::check`] because
    /// an error raised while building the table would point into this crate.
    bad_key: Option<usize>,
    slots: Slots,
}

impl<const SLOTS: usize> Spellings<[u16; SLOTS]> {
    #[expect(clippy::cast_possible_truncation, reason = "`check` refuses more keys than fit")]
    pub const fn new(
        type_name: &'static str,
        names: &'static [&'static str],
        indices: &'static [u16],
        aliases: &'static [Alias],
    ) -> Self {
        let mut table =
            Self { type_name, names, indices, aliases, bad_key: None, slots: [EMPTY; SLOTS] };
        let (count, keys, mut key) = (names.len(), names.len() + aliases.len(), 0);
        while key < keys {
            // Not `get`, whose calls the compiler would interpret for every name.
            let text = if key < count { names[key] } else { aliases[key - count].0 }.as_bytes();
            let ([_, ..], Err(slot)) = (text, Spellings::<[u16]>::search(&table, text)) else {
                table.bad_key = Some(key);
                break;
            };
            table.slots[slot] = key as u16;
            key += 1;
        }
        table
    }
}

impl Spellings {
    /// The index of the variant spelled `text`, or else the slot where that spelling belongs.
    #[inline]
    pub(super) const fn search(&self, text: &[u8]) -> Result<usize, usize> {
        let mut search = Search::new(text::hash(text), self.slots.len());
        while let Some(key) = search.next(&self.slots) {
            match self.get(key) {
                Some((spelling, index)) if text::same(spelling.as_bytes(), text) => {
                    return Ok(index);
                }
                _ => {}
            }
        }
        Err(search.slot)
    }

    /// The spelling with this key, and the index of its variant.
    #[inline]
    pub(super) const fn get(&self, key: usize) -> Option<(&'static str, usize)> {
        let count = self.names.len();
        if key < count && key < self.indices.len() {
            Some((self.names[key], self.indices[key] as usize))
        } else if key >= count && key - count < self.aliases.len() {
            let (alias, index) = self.aliases[key - count];
            Some((alias, index as usize))
        } else {
            None
        }
    }

    #[inline]
    #[track_caller]
    pub(super) const fn check(&self, plan: &Plan) {
        if plan.count + plan.aliases > EMPTY as usize {
            diagnostics::too_many_names(plan);
        }
        let Some(key) = self.bad_key else { return };
        let Some((text, index)) = self.get(key) else { return };
        match self.search(text.as_bytes()) {
            Ok(earlier) => diagnostics::repeated_name(plan, text, [earlier, index]),
            Err(_) => diagnostics::empty_name(plan, index),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;
    use std::string::String;

    use super::Spellings;
    use crate::plan::Plan;

    /// An enum with so many would take minutes to compile.
    #[test]
    fn more_names_than_a_slot_can_number_are_refused() {
        let error = |aliases| {
            let mut plan = Plan::new("Test", true, &["A", "B"], &[], &[], &[]);
            plan.aliases = aliases;
            let table = Spellings::<[u16; 4]>::new("Test", &["A", "B"], &[0, 1], &[]);
            let panic = catch_unwind(|| Spellings::check(&table, &plan)).err()?;
            Some(*panic.downcast::<String>().unwrap())
        };
        assert_eq!(error(65_533), None);
        assert!(error(65_534).unwrap().starts_with("`Test`: at most 65,535 names and aliases"));
    }
}
