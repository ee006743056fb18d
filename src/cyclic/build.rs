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
/// `variants` is by `written_at`. For an absent variant it may hold any value.
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn build<E: Cyclic, const COUNT: usize, const N: usize>(
    plan: &Plan,
    variants: [E; N],
) -> Variants<[E; COUNT], [Links<E>; N]> {
    let (mut all, mut written_at) = ([variants[0]; COUNT], 0);
    while written_at < N {
        let index = plan.indices[written_at];
        if index != NONE {
            all[index] = variants[written_at];
        }
        written_at += 1;
    }

    let last = plan.chain_len - 1;
    let mut links = [Links { next: all[0], prev: all[0], index: 0, declared_at: 0 }; N];
    let (mut written_at, mut declared_at) = (0, 0);
    while written_at < N {
        let index = plan.indices[written_at];
        if index != NONE {
            let (mut next, mut prev) = (index, index);
            if index <= last {
                next = if index == last { 0 } else { index + 1 };
                prev = if index == 0 { last } else { index - 1 };
            }
            links[written_at] =
                Links { next: all[next], prev: all[prev], index: index as u16, declared_at };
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

/// Replaces each absent variant with the first one that is present, as input for [`build`].
pub const fn fill_absent<E: Cyclic, const N: usize>(variants: [Option<E>; N]) -> [E; N] {
    let mut written_at = 0;
    let stand_in = loop {
        match variants[written_at] {
            Some(variant) => break variant,
            None => written_at += 1,
        }
    };
    let mut filled = [stand_in; N];
    while written_at < N {
        if let Some(variant) = variants[written_at] {
            filled[written_at] = variant;
        }
        written_at += 1;
    }
    filled
}
