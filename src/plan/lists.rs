//! Lists that are drawn from a [`Plan`] at compile time. Each leaves out the absent variants.

#![expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]

use super::{NONE, Plan};
use crate::support::text::without_raw_prefix;

/// An alias, and the index of its variant.
pub type Alias = (&'static str, u16);

/// The name of each variant, by `declared_at`.
///
/// `renamed` holds the names that `RenameAll` gives, also by `declared_at`, if it is in use.
pub const fn names_as_declared<const COUNT: usize>(
    plan: &Plan,
    renamed: Option<[&'static str; COUNT]>,
) -> [&'static str; COUNT] {
    let (mut names, mut given) = ([""; COUNT], plan.named);
    let (mut written_at, mut declared_at) = (0, 0);
    while declared_at < COUNT {
        // An absent variant's name is stored too, and the next variant overwrites it.
        names[declared_at] = match (given, &renamed) {
            ([(owner, strings), rest @ ..], _) if *owner == written_at => {
                given = rest;
                strings[0]
            }
            (_, Some(renamed)) => renamed[declared_at],
            (_, None) => without_raw_prefix(plan.identifiers[written_at]),
        };
        declared_at += (plan.indices[written_at] != NONE) as usize;
        written_at += 1;
    }
    names
}

/// The name of each variant, by index.
pub const fn names_by_index<const COUNT: usize>(
    plan: &Plan,
    as_declared: &[&'static str],
) -> [&'static str; COUNT] {
    let (indices, mut names, mut declared_at) = (indices::<COUNT>(plan), [""; COUNT], 0);
    while declared_at < COUNT {
        names[indices[declared_at] as usize] = as_declared[declared_at];
        declared_at += 1;
    }
    names
}

/// The identifier of each variant without `r#`, by index.
pub const fn identifiers<const COUNT: usize>(plan: &Plan) -> [&'static str; COUNT] {
    let (mut identifiers, mut written_at) = ([""; COUNT], plan.indices.len());
    while written_at > 0 {
        written_at -= 1;
        let index = plan.indices[written_at];
        if index != NONE {
            identifiers[index] = without_raw_prefix(plan.identifiers[written_at]);
        }
    }
    identifiers
}

/// The index of each variant, by `declared_at`.
pub const fn indices<const COUNT: usize>(plan: &Plan) -> [u16; COUNT] {
    let (mut indices, mut unread, mut declared_at) = ([0; COUNT], &plan.indices, 0);
    while let &[index, ref rest @ ..] = unread {
        if index != NONE {
            indices[declared_at] = index as u16;
            declared_at += 1;
        }
        unread = rest;
    }
    indices
}

/// The same as [`indices`], in half the room, for an enum of at most 256 variants.
pub const fn narrow_indices<const COUNT: usize>(plan: &Plan) -> [u8; COUNT] {
    let (wide, mut narrow, mut declared_at) = (indices::<COUNT>(plan), [0; COUNT], 0);
    while declared_at < COUNT {
        narrow[declared_at] = wide[declared_at] as u8;
        declared_at += 1;
    }
    narrow
}

/// Every alias, in the order written.
pub const fn aliases<const ALIASES: usize>(plan: &Plan) -> [Alias; ALIASES] {
    let (mut aliases, mut named, mut found) = ([("", 0); ALIASES], plan.named, 0);
    while let &[(written_at, strings), ref rest @ ..] = named {
        let (index, mut string) = (plan.indices[written_at], 1);
        while index != NONE && string < strings.len() {
            aliases[found] = (strings[string], index as u16);
            found += 1;
            string += 1;
        }
        named = rest;
    }
    aliases
}

/// The aliases of the variants on the chain, and how many those are. The rest of the array is spare.
pub const fn aliases_on_chain<const ALIASES: usize>(plan: &Plan) -> ([Alias; ALIASES], usize) {
    let (mut aliases, mut read, mut kept) = (aliases::<ALIASES>(plan), 0, 0);
    while read < ALIASES {
        aliases[kept] = aliases[read];
        kept += ((aliases[read].1 as usize) < plan.chain_len) as usize;
        read += 1;
    }
    (aliases, kept)
}

/// The index of each variant, by index. That is 0, 1, 2 and so on.
pub const fn counting<const COUNT: usize>() -> [u16; COUNT] {
    let (mut indices, mut index) = ([0; COUNT], 0);
    while index < COUNT {
        indices[index] = index as u16;
        index += 1;
    }
    indices
}
