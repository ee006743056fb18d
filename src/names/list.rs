//! Lists of names, drawn from a [`Plan`] at compile time. Each leaves out the absent variants.

#![expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]

use super::renamed::Renamed;
use crate::Cyclic;
use crate::chain::NONE;
use crate::plan::Plan;
use crate::text::without_raw_prefix;

/// Another spelling of the variant with this index.
pub type Alias = (&'static str, u16);

pub const fn by_place<E: Cyclic, const COUNT: usize, const RENAMED_BYTES: usize>()
-> [&'static str; COUNT] {
    let plan = E::__CYCLIC_PLAN;
    let renamed = match plan.case {
        Some(Ok(_)) => Some(Renamed::<E, COUNT, RENAMED_BYTES>::by_place()),
        _ => None,
    };
    let (mut names, mut given) = ([""; COUNT], plan.named);
    let (mut position, mut place) = (0, 0);
    while place < COUNT {
        // An absent variant's name is overwritten by that of the next one present.
        names[place] = match (given, &renamed) {
            ([(owner, strings), rest @ ..], _) if *owner == position => {
                given = rest;
                strings[0]
            }
            (_, Some(renamed)) => renamed[place],
            (_, None) => without_raw_prefix(plan.identifiers[position]),
        };
        place += (plan.indices[position] != NONE) as usize;
        position += 1;
    }
    names
}

pub const fn by_index<const COUNT: usize>(
    plan: &Plan,
    by_place: &[&'static str],
) -> [&'static str; COUNT] {
    let (indices, mut names, mut place) = (indices::<COUNT>(plan), [""; COUNT], 0);
    while place < COUNT {
        names[indices[place] as usize] = by_place[place];
        place += 1;
    }
    names
}

/// By index.
pub const fn identifiers<const COUNT: usize>(plan: &Plan) -> [&'static str; COUNT] {
    let (mut identifiers, mut position) = ([""; COUNT], plan.indices.len());
    while position > 0 {
        position -= 1;
        if plan.indices[position] != NONE {
            identifiers[plan.indices[position]] = without_raw_prefix(plan.identifiers[position]);
        }
    }
    identifiers
}

/// The index of the variant at each place.
pub const fn indices<const COUNT: usize>(plan: &Plan) -> [u16; COUNT] {
    let (mut by_place, mut by_position, mut place) = ([0; COUNT], &plan.indices, 0);
    while let &[index, ref rest @ ..] = by_position {
        if index != NONE {
            by_place[place] = index as u16;
            place += 1;
        }
        by_position = rest;
    }
    by_place
}

pub const fn aliases<const ALIASES: usize>(plan: &Plan) -> [Alias; ALIASES] {
    let (mut aliases, mut named, mut found) = ([("", 0); ALIASES], plan.named, 0);
    while let &[(position, strings), ref rest @ ..] = named {
        let (index, mut string) = (plan.indices[position], 1);
        while index != NONE && string < strings.len() {
            aliases[found] = (strings[string], index as u16);
            found += 1;
            string += 1;
        }
        named = rest;
    }
    aliases
}
