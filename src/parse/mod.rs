//! Parses a string to the index of a variant.
//!
//! Nothing here is generic over the enum. The first hash lookup is inlined into each enum's parser,
//! and all enums share the remaining code.

pub mod candidates;
pub mod error;
pub mod forgiving;
pub mod list;
pub mod spellings;
pub mod unicode;

use self::candidates::{Candidates, Closeness, Matches};
use self::error::Cause;
use self::forgiving::is_surely_trimmed;
use self::spellings::{Choices, Slots};
use crate::support::target::{IS_MICROCONTROLLER, inline_for_speed};
use crate::support::text::{Comparison, Needle};

/// The three parsers. They are separate functions so that a program links only the ones it uses.
/// `forgiving_slots` is the second hash table, whose hash ignores separators as well as case.
impl Choices {
    inline_for_speed! {
        pub fn exact(self, text: &str) -> Result<usize, Cause> {
            match self.spellings.search(text.as_bytes()) {
                Some(index) => self.if_accepted(index),
                None => Err(Cause::Unknown),
            }
        }
    }

    inline_for_speed! {
        pub fn ignoring_case(self, text: &str) -> Result<usize, Cause> {
            match self.exactly_or_by_case(text.as_bytes()) {
                Ok(index) => self.if_accepted(index),
                Err(by_case) => by_case.only(),
            }
        }
    }

    inline_for_speed! {
        pub fn forgiving(
            self,
            forgiving_slots: &'static Slots,
            text: &str,
        ) -> Result<usize, Cause> {
            let text = text.as_bytes();
            // To save flash, a microcontroller tries only an exact match here. The full search
            // below also finds a name in another case.
            let found = if IS_MICROCONTROLLER {
                self.spellings.search(text)
            } else {
                match self.exactly_or_by_case(text) {
                    Ok(index) => Some(index),
                    // Skip this if the input needs trimming. An exact match for the trimmed input
                    // has priority, and only the full search finds that.
                    Err(by_case) if is_surely_trimmed(text) => by_case.only().ok(),
                    Err(_) => None,
                }
            };
            match found {
                Some(index) if index < self.accepted => Ok(index),
                _ => forgiving::search(self, forgiving_slots, text),
            }
        }
    }

    inline_for_speed! {
        /// Returns the index of the variant that is spelled exactly `text`. If there is none, the
        /// `Err` holds the variants that match when case is ignored. The hash ignores case, so one
        /// search of the table finds both.
        fn exactly_or_by_case(self, text: &[u8]) -> Result<usize, Matches> {
            let (text, mut matches) = (Needle::new(text), Matches::new(self));
            let mut candidates = Candidates::new(self.spellings.slots, text.caseless_hash());
            while let Some((spelling, index)) = candidates.next(self.spellings) {
                match text.compare(spelling) {
                    Comparison::Same => return Ok(index),
                    Comparison::SameButForCase => matches.add(Closeness::IgnoringCase, index),
                    Comparison::Different => {}
                }
            }
            Err(matches)
        }
    }

    #[inline]
    fn if_accepted(self, index: usize) -> Result<usize, Cause> {
        if index < self.accepted { Ok(index) } else { Err(Cause::NotAccepted) }
    }
}
