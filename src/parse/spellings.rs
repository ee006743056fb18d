//! The exact search among an enum's names and aliases.

use crate::plan::Plan;
use crate::plan::lists::Alias;
use crate::support::hash::{EMPTY, Search};
use crate::support::message::Message;
use crate::support::text;

/// A hash table of the names and aliases of some variants, which are usually all those of an enum.
///
/// The spellings are numbered from zero: first the names, then the aliases.
#[derive(PartialEq, Eq)]
pub struct Spellings<Slots: ?Sized = [u16]> {
    pub(super) type_name: &'static str,
    /// The name of each variant.
    pub(super) names: &'static [&'static str],
    /// The index of the variant that has each of those names.
    pub(super) indices: &'static [u16],
    pub(super) aliases: &'static [Alias],
    /// The number of the first spelling that is empty or repeats another. [`Spellings::check`]
    /// reports it later, because an error while building the table would point into this crate.
    refused: Option<usize>,
    pub(crate) slots: Slots,
}

impl<const SLOTS: usize> Spellings<[u16; SLOTS]> {
    #[expect(clippy::cast_possible_truncation, reason = "`check` refuses more spellings than fit")]
    pub const fn new(
        type_name: &'static str,
        names: &'static [&'static str],
        indices: &'static [u16],
        aliases: &'static [Alias],
    ) -> Self {
        let mut table =
            Self { type_name, names, indices, aliases, refused: None, slots: [EMPTY; SLOTS] };
        let (count, total, mut number) = (names.len(), names.len() + aliases.len(), 0);
        while number < total {
            // `get` would do the same, but rustc would have to interpret its calls for every name.
            let text =
                if number < count { names[number] } else { aliases[number - count].0 }.as_bytes();
            let ([_, ..], Err(slot)) = (text, Spellings::<[u16]>::search(&table, text)) else {
                table.refused = Some(number);
                break;
            };
            table.slots[slot] = number as u16;
            number += 1;
        }
        table
    }
}

impl Spellings {
    /// Returns the index of the variant spelled `text`. If there is none, the `Err` holds the slot
    /// where that spelling would go.
    #[inline]
    pub const fn search(&self, text: &[u8]) -> Result<usize, usize> {
        let mut search = Search::new(text::hash(text), self.slots.len());
        while let Some(number) = search.next(&self.slots) {
            match self.get(number) {
                Some((spelling, index)) if text::same(spelling.as_bytes(), text) => {
                    return Ok(index);
                }
                _ => {}
            }
        }
        Err(search.slot)
    }

    /// The spelling with this number, and the index of its variant.
    #[inline]
    pub(super) const fn get(&self, number: usize) -> Option<(&'static str, usize)> {
        let count = self.names.len();
        if number < count && number < self.indices.len() {
            Some((self.names[number], self.indices[number] as usize))
        } else if number >= count && number - count < self.aliases.len() {
            let (alias, index) = self.aliases[number - count];
            Some((alias, index as usize))
        } else {
            None
        }
    }

    /// Stops the build if there are too many spellings, or if one is empty or repeats another.
    #[inline]
    #[track_caller]
    pub const fn check(&self, plan: &Plan) {
        if plan.count + plan.aliases > EMPTY as usize {
            Message::about(plan.type_name)
                .push("at most 65,535 names and aliases are allowed; remove some aliases", &[])
                .fail();
        }
        let Some(number) = self.refused else { return };
        let Some((text, index)) = self.get(number) else { return };
        let (mut message, variant) = (Message::about(plan.type_name), plan.identifier(index));
        match self.search(text.as_bytes()) {
            Ok(earlier) if earlier == index => {
                message.push("`%` has the name \"%\" twice; remove one", &[variant, text])
            }
            Ok(earlier) => message.push(
                "`%` and `%` both have the name \"%\"; a name or alias stands for one variant, \
                 so change one of them with `named \"...\"`",
                &[plan.identifier(earlier), variant, text],
            ),
            Err(_) => message.push(
                "`%` has the empty name \"\"; give it at least one character, with `named \"...\"`",
                &[variant],
            ),
        }
        .fail()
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
        let error = |aliases| {
            let mut plan = Plan::new("Test", &["A", "B"], &[], &[], &[]);
            plan.aliases = aliases;
            let table = Spellings::<[u16; 4]>::new("Test", &["A", "B"], &[0, 1], &[]);
            let panic = catch_unwind(|| Spellings::check(&table, &plan)).err()?;
            Some(*panic.downcast::<String>().unwrap())
        };
        assert_eq!(error(65_533), None);
        assert!(error(65_534).unwrap().starts_with("`Test`: at most 65,535 names and aliases"));
    }
}
