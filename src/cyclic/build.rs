//! Combines a plan, which knows only numbers, with the variants themselves, at compile time.

use super::Cyclic;
use super::links::{Links, Numbers};
use crate::plan::NONE;

/// Sorts the variants by index. `declared` holds them in the order of declaration.
pub const fn in_order<E: Cyclic, const COUNT: usize>(declared: [E; COUNT]) -> [E; COUNT] {
    let (mut all, mut declared_at, mut indices) = (declared, 0, &E::__CYCLIC_PLAN.indices);
    while let &[index, ref rest @ ..] = indices {
        if index != NONE {
            all[index] = declared[declared_at];
            declared_at += 1;
        }
        indices = rest;
    }
    all
}

/// Drops each `None`, which stands for an absent variant, to give the input for [`in_order`].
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

/// The links of each variant, by `written_at`. Those of an absent variant are never read.
///
/// The argument only gives the number of variants written. As a const argument, that number would be
/// one more constant for rustc to check.
#[must_use]
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn all_links<E: Cyclic, const WRITTEN: usize>(_: [(); WRITTEN]) -> [Links<E>; WRITTEN] {
    let (plan, all) = (E::__CYCLIC_PLAN, E::ALL);
    let last = plan.chain_len - 1;
    let numbers = Numbers { index: 0, declared_at: 0, discriminant: 0 };
    let unread = Links { next: all[0], prev: all[0], numbers };
    let (mut links, mut written_at, mut declared_at) = ([unread; WRITTEN], 0, 0);
    while written_at < WRITTEN {
        let index = plan.indices[written_at];
        if index != NONE {
            let (mut next, mut prev) = (index, index);
            if index <= last {
                next = if index == last { 0 } else { index + 1 };
                prev = if index == 0 { last } else { index - 1 };
            }
            let numbers = Numbers { index: index as u16, declared_at, discriminant: 0 };
            links[written_at] = Links { next: all[next], prev: all[prev], numbers };
            declared_at += 1;
        }
        written_at += 1;
    }
    links
}
