//! From a [`Plan`], which knows only numbers, to the variants themselves, at compile time.

use crate::Cyclic;
use crate::chain::NONE;
use crate::plan::Plan;
use crate::row::Row;

/// The variants of an enum in order, and the row of each.
///
/// The tail is unsized so that the macro need not spell out its length.
pub struct Rows<All, ByPosition: ?Sized> {
    all: All,
    /// The row of an absent variant is never read.
    pub by_position: ByPosition,
}

/// `variants` holds them by position, with any value for one that is absent.
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub const fn rows<E: Cyclic, const COUNT: usize, const N: usize>(
    plan: &Plan,
    variants: [E; N],
) -> Rows<[E; COUNT], [Row<E>; N]> {
    let (mut all, mut position) = ([variants[0]; COUNT], 0);
    while position < N {
        let index = plan.indices[position];
        if index != NONE {
            all[index] = variants[position];
        }
        position += 1;
    }

    let last = plan.chain_len - 1;
    let mut rows = [Row { next: all[0], prev: all[0], index: 0, place: 0 }; N];
    let (mut position, mut place) = (0, 0);
    while position < N {
        let index = plan.indices[position];
        if index != NONE {
            let (mut next, mut prev) = (index, index);
            if index <= last {
                next = if index == last { 0 } else { index + 1 };
                prev = if index == 0 { last } else { index - 1 };
            }
            rows[position] = Row { next: all[next], prev: all[prev], index: index as u16, place };
            place += 1;
        }
        position += 1;
    }
    Rows { all, by_position: rows }
}

/// A copy, so that using `ALL` does not put the rows in a program. Were the macro to read the field
/// itself, an enum that lacks `Copy` would get one more error for each read.
pub const fn all<E: Cyclic, const COUNT: usize>(rows: &Rows<[E; COUNT], [Row<E>]>) -> [E; COUNT] {
    rows.all
}

/// Puts a variant that is present in the place of each absent one, for [`rows`].
pub const fn fill_absent<E: Cyclic, const N: usize>(variants: [Option<E>; N]) -> [E; N] {
    let mut position = 0;
    let stand_in = loop {
        match variants[position] {
            Some(variant) => break variant,
            None => position += 1,
        }
    };
    let mut filled = [stand_in; N];
    while position < N {
        if let Some(variant) = variants[position] {
            filled[position] = variant;
        }
        position += 1;
    }
    filled
}
