//! The ranges in `set!` and `map!`. The macros pass a range as an array of its two ends, and a
//! single variant as an array of one element.

use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::iter::{Iter, detached_end};

/// Returns the variants from the first element of `ends` through the last.
#[inline]
pub const fn range<E: Cyclic, const N: usize>(ends: [Position<E>; N]) -> Iter<E> {
    Iter::through(ends[0], ends[N - 1])
}

/// Returns all variants, for the entry `_ => value`.
#[inline]
pub const fn every_variant<E: Cyclic>() -> Iter<E> {
    Iter::all()
}

/// Raises a compile error if a range has a detached end, or has more than two ends, as in
/// `A..=B..=C`.
#[track_caller]
pub const fn check_range<E: Cyclic, const N: usize>(ends: [Position<E>; N]) {
    let plan = E::__CYCLIC_PLAN;
    if N > 2 {
        plan.fail("a range must have exactly two ends; write `First..=Last`", &[]);
    } else if let (2, Some(end)) = (N, detached_end(ends[0], ends[N - 1])) {
        let error = "a range cannot start or end at `%`, because that variant is detached; list it \
                     separately";
        plan.fail(error, &[plan.identifier(end)]);
    }
}
