//! Builds arrays from a [`Plan`] at compile time. Absent variants are always left out.

#![expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]

use super::{NONE, Plan, Variant};
use crate::support::case::Case;
use crate::support::text::{utf8_prefix, without_raw_prefix};

/// Returns the names that `RenameAll` generates, concatenated. `BYTES` is their total length.
pub const fn renamed<const BYTES: usize>(plan: &Plan) -> [u8; BYTES] {
    let (mut text, mut end, mut variants) = ([0; BYTES], 0, &plan.variants);
    let Some(case) = case_of(plan) else { return text };
    while let [variant, rest @ ..] = variants {
        if let Variant { identifier, named: [], index: ..NONE, .. } = *variant {
            end = case.write(identifier, &mut text, end).end;
        }
        variants = rest;
    }
    text
}

#[inline]
const fn case_of(plan: &Plan) -> Option<Case> {
    if let Some(name) = plan.case { Case::from_name(name) } else { None }
}

/// Returns the name of each variant, by position. `renamed` is the result of [`renamed`].
pub const fn names<const COUNT: usize>(
    plan: &Plan,
    mut renamed: &'static [u8],
) -> [&'static str; COUNT] {
    let (mut names, mut variants, case) = ([""; COUNT], &plan.variants, case_of(plan));
    while let [variant, rest @ ..] = variants {
        if variant.position != NONE {
            names[variant.position] = match (variant.named, case) {
                ([name, ..], _) => name,
                ([], None) => without_raw_prefix(variant.identifier),
                ([], Some(case)) => {
                    let name;
                    (name, renamed) =
                        renamed.split_at(case.write(variant.identifier, &mut [], 0).end);
                    utf8_prefix(name)
                }
            };
        }
        variants = rest;
    }
    names
}

/// Reorders `names` from position to index. If `names` is `None`, returns the identifiers by index.
pub const fn by_index<const COUNT: usize>(
    plan: &Plan,
    names: Option<&[&'static str]>,
) -> [&'static str; COUNT] {
    let (mut sorted, mut variants) = ([""; COUNT], &plan.variants);
    while let [variant, rest @ ..] = variants {
        if variant.index != NONE {
            sorted[variant.index] = match names {
                Some(names) => names[variant.position],
                None => without_raw_prefix(variant.identifier),
            };
        }
        variants = rest;
    }
    sorted
}

/// Returns all spellings: first `names`, which are in order of position, and then the aliases in
/// source order.
pub const fn spellings<const SPELLINGS: usize>(
    plan: &Plan,
    names: &[&'static str],
) -> [&'static str; SPELLINGS] {
    let (mut texts, mut variants, mut number) = ([""; SPELLINGS], &plan.variants, plan.count);
    while let [variant, rest @ ..] = variants {
        if variant.position != NONE {
            texts[variant.position] = names[variant.position];
            let mut strings = variant.named;
            while let [_, aliases @ ..] = strings {
                if let [alias, ..] = aliases {
                    texts[number] = alias;
                    number += 1;
                }
                strings = aliases;
            }
        }
        variants = rest;
    }
    texts
}

/// For each of the [`spellings`], returns the index of its variant.
pub const fn indices<const SPELLINGS: usize>(plan: &Plan) -> [u16; SPELLINGS] {
    let (mut indices, mut variants, mut number) = ([0; SPELLINGS], &plan.variants, plan.count);
    while let [variant, rest @ ..] = variants {
        if variant.position != NONE {
            indices[variant.position] = variant.index as u16;
            let mut strings = variant.named;
            while let [_, aliases @ ..] = strings {
                if let [_, ..] = aliases {
                    indices[number] = variant.index as u16;
                    number += 1;
                }
                strings = aliases;
            }
        }
        variants = rest;
    }
    indices
}

/// Returns the [`spellings`], but replaces those of the variant marked `other` with empty strings.
/// This hides them from searches. Empty input still matches them, which is harmless, because it
/// would go to that variant anyway.
pub const fn without_other<const SPELLINGS: usize>(
    plan: &Plan,
    spellings: &[&'static str],
    indices: &[u16],
) -> [&'static str; SPELLINGS] {
    let (mut texts, mut number) = ([""; SPELLINGS], 0);
    while number < SPELLINGS {
        if indices[number] as usize != plan.other {
            texts[number] = spellings[number];
        }
        number += 1;
    }
    texts
}

/// Returns the low byte of each variant's index, by position.
pub const fn index_bytes<const COUNT: usize>(plan: &Plan) -> [u8; COUNT] {
    let (mut bytes, mut variants) = ([0; COUNT], &plan.variants);
    while let [variant, rest @ ..] = variants {
        if variant.position != NONE {
            bytes[variant.position] = variant.index as u8;
        }
        variants = rest;
    }
    bytes
}
