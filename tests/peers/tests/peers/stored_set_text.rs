//! A set stored as text.

use std::fs;

use cyclic_enum::{Set, cyclic_enum, set};

cyclic_enum! {
    #[derive(Clone, Copy, Debug)]
    enum Day: FromStr { Mon, Tue, Wed, Thu, Fri, Sat, Sun }

    /// The names contain characters that could be taken for a separator or for the mark of a range.
    #[derive(Clone, Copy, Debug)]
    enum Token: FromStr {
        Read named "read",
        Write named "write",
        ReadWrite named "read-write",
        ReadOrWrite named "read|write",
        ReadThenWrite named "read;write",
        Spaced named "read write",
        EnDash named "read–write",
        EmDash named "read—write",
        TwoLines named "read\nwrite",
        Bar named "|",
        Minus named "-",
        Equals named "=",
        Same named "==",
        Unset detached,
    }
}
use Day::{Fri, Mon, Sat, Sun, Wed};
use Token::{Bar, EmDash, Equals, Minus, Read, ReadOrWrite, ReadThenWrite, ReadWrite, Same};

fn days() -> Vec<Set<Day>> {
    vec![set![], set![Wed], set![Mon..=Wed, Fri, Sat], set![Fri..=Mon], set![Sun], Set::all()]
}

fn tokens() -> Vec<Set<Token>> {
    let mut sets = Vec::from(Token::ALL.map(Set::from));
    sets.extend([set![Read..=ReadWrite], set![ReadOrWrite, ReadThenWrite], set![EmDash..=Minus]]);
    sets.extend([set![Bar..=Equals], set![Bar..=Same], set![Minus..=Same], Set::all()]);
    sets
}

/// Checks a list of pairs, each with the text of a set and the text of its runs.
fn check<E>(sets: &[Set<E>], stored: &[(String, String)])
where
    E: cyclic_enum::Cyclic + std::str::FromStr<Err = cyclic_enum::ParseVariantError>,
{
    assert_eq!(sets.len(), stored.len());
    for (&set, (list, runs)) in sets.iter().zip(stored) {
        assert_eq!((&set.to_string(), &set.runs().to_string()), (list, runs));
        assert_eq!(list.parse(), Ok(set), "{list}");
        assert_eq!(Set::parse_runs(list), Ok(set), "{list}");
        assert_eq!(Set::parse_runs(runs), Ok(set), "{runs}");
    }
}

/// Version 0.3.0 wrote this file. It stands for data that users hold, so it never changes.
#[test]
fn the_stored_texts_still_parse_and_are_still_written() {
    let stored = fs::read("../fixtures/set-text.json").unwrap();
    let [of_days, of_tokens]: [Vec<_>; 2] = serde_json::from_slice(&stored).unwrap();
    check(&days(), &of_days);
    check(&tokens(), &of_tokens);
}
