//! Finds the index of the variant that a text stands for.
//!
//! Nothing here is generic over the enum's type, so a program holds one copy of this code however
//! many enums it parses.

pub mod error;
mod forgiving;
mod loose;
pub mod spellings;

use self::error::{Cause, ParseVariantError};
use self::loose::{Candidates, Matches, Stage};
use self::spellings::{Choices, Slots};
use crate::support::target::inline_for_speed;

/// The three ways to read a text. Each is a function of its own, so that a program links only those
/// that it uses. `loose_slots` is the second hash table, which ignores case and separators.
impl Choices {
    inline_for_speed! {
        pub fn exact(self, text: &str) -> Result<usize, ParseVariantError> {
            match self.spellings.search(text.as_bytes()) {
                Some(index) if index < self.offered => Ok(index),
                Some(_) => Err(ParseVariantError::new(self, Cause::NotOffered)),
                None => Err(ParseVariantError::new(self, Cause::Unknown)),
            }
        }
    }

    #[inline]
    pub fn ignoring_case(
        self,
        loose_slots: &'static Slots,
        text: &str,
    ) -> Result<usize, ParseVariantError> {
        let text = text.as_bytes();
        let mut matches = Matches::new(self);
        if let Some(index) = self.spellings.search(text) {
            matches.add(Stage::Exactly, index);
            return matches.only();
        }
        let mut candidates = Candidates::new(loose_slots, text);
        while let Some((spelling, index)) = candidates.next(self.spellings) {
            if spelling.eq_ignore_ascii_case(text) {
                matches.add(Stage::IgnoringCase, index);
            }
        }
        matches.only()
    }

    inline_for_speed! {
        pub fn forgiving(
            self,
            loose_slots: &'static Slots,
            text: &str,
        ) -> Result<usize, ParseVariantError> {
            match self.spellings.search(text.as_bytes()) {
                Some(index) if index < self.offered => Ok(index),
                _ => forgiving::search(self, loose_slots, text.as_bytes()),
            }
        }
    }
}
