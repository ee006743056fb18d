//! Follows the links of an enum to put its variants in order.
//!
//! A variant is known here only by its `written_at`. rustc interprets this code for every enum, and
//! one function call costs it as much as a dozen statements, so the loops call nothing.

use super::NONE;
use super::mistake::{self, Mistake};

/// Gives each variant its index. The chain comes first, and the detached variants follow.
///
/// `predecessors` holds, for each variant, the one that its `after` names, or [`NONE`] if it has
/// no `after`. It is empty if no variant has one. `detached` must be in rising order.
#[inline]
pub const fn order<const N: usize>(
    predecessors: &[usize],
    detached: &[usize],
) -> Result<[usize; N], Mistake> {
    let (linked, chain_len) = (!predecessors.is_empty(), N - detached.len());
    if chain_len == 0 {
        return Err(Mistake::AllDetached);
    }

    let (mut indices, mut index) = ([NONE; N], chain_len);
    while index < N {
        let variant = detached[index - chain_len];
        if linked && predecessors[variant] < N {
            return Err(Mistake::DetachedAndLinked { variant });
        }
        indices[variant] = index;
        index += 1;
    }
    if !linked {
        return Ok(as_written(indices));
    }

    let (mut successors, mut start, mut variant) = ([NONE; N], NONE, 0);
    while variant < N {
        let predecessor = predecessors[variant];
        if predecessor < N {
            successors[predecessor] = variant;
        } else if predecessor != NONE {
            return Err(Mistake::AfterUnknown { variant });
        } else if indices[variant] == NONE {
            start = variant;
        }
        variant += 1;
    }

    (variant, index) = (start, 0);
    while variant != NONE {
        indices[variant] = index;
        index += 1;
        variant = successors[variant];
    }

    // Every kind of mistake in the links makes the walk miss a variant, so this one test is enough.
    if index == chain_len {
        Ok(indices)
    } else {
        Err(mistake::find(predecessors, detached, indices))
    }
}

/// Numbers the variants that have no index yet, in the order written.
pub const fn as_written<const N: usize>(mut indices: [usize; N]) -> [usize; N] {
    let (mut variant, mut index) = (0, 0);
    while variant < N {
        if indices[variant] == NONE {
            indices[variant] = index;
            index += 1;
        }
        variant += 1;
    }
    indices
}
