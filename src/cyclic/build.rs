//! Combines a [`Plan`], which knows only numbers, with the variants themselves, at compile time.

use super::Cyclic;
use super::links::Links;
use crate::plan::{NONE, Plan};

/// The variants of an enum in order, and the links of each.
///
/// The last field is unsized, so that the macro need not write its length.
pub struct Variants<All, AllLinks: ?Sized> {
    all: All,
    /// The links of each variant, by `written_at`. Those of an absent variant are never read.
    pub links: AllLinks,
}

/// Puts the variants in order, and works out their links.
///
/// `declared` holds the variants that are present, in the order of declaration.
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn build<E: Cyclic, const COUNT: usize, const WRITTEN: usize>(
    plan: &Plan,
    declared: [E; COUNT],
    _: [(); WRITTEN],
) -> Variants<[E; COUNT], [Links<E>; WRITTEN]> {
    let (mut all, mut written_at, mut declared_at) = (declared, 0, 0);
    while written_at < WRITTEN {
        let index = plan.indices[written_at];
        if index != NONE {
            all[index] = declared[declared_at];
            declared_at += 1;
        }
        written_at += 1;
    }

    let last = plan.chain_len - 1;
    let unread = Links { next: all[0], prev: all[0], index: 0, declared_at: 0, discriminant: 0 };
    let (mut links, mut written_at, mut declared_at) = ([unread; WRITTEN], 0, 0);
    while written_at < WRITTEN {
        let index = plan.indices[written_at];
        if index != NONE {
            let (mut next, mut prev) = (index, index);
            if index <= last {
                next = if index == last { 0 } else { index + 1 };
                prev = if index == 0 { last } else { index - 1 };
            }
            let (next, prev, index) = (all[next], all[prev], index as u16);
            links[written_at] = Links { next, prev, index, declared_at, discriminant: 0 };
            declared_at += 1;
        }
        written_at += 1;
    }
    Variants { all, links }
}

/// Copies out the variants by index. A reference would put the links in the program too.
///
/// The macro calls this function and does not read the field itself. Otherwise an enum that lacks
/// `Copy` would get one more error for each read.
pub const fn all<E: Cyclic, const COUNT: usize>(
    variants: &Variants<[E; COUNT], [Links<E>]>,
) -> [E; COUNT] {
    variants.all
}

/// Drops each `None`, which stands for an absent variant, to give the input for [`build`].
pub const fn only_present<E: Cyclic, const COUNT: usize>(mut written: &[Option<E>]) -> [E; COUNT] {
    let (mut declared, mut declared_at) = (None, 0);
    while let [variant, rest @ ..] = written {
        if let Some(variant) = *variant {
            match &mut declared {
                None => declared = Some([variant; COUNT]),
                Some(declared) => declared[declared_at] = variant,
            }
            declared_at += 1;
        }
        written = rest;
    }
    declared.expect("the plan has checked that a variant is present")
}

/// Copies [`Cyclic::ALL`] into an array.
pub const fn to_array<E: Cyclic, const COUNT: usize>(all: &[E]) -> [E; COUNT] {
    *all.first_chunk().expect("the macro gives the length of the slice")
}
