//! The chain checker: turns the links of an enum into an order, or into the fault that prevents one.
//!
//! Variants are known here only by their *position*: their place in the macro call, counting those
//! that `#[cfg]` removes. The compiler interprets this code for every enum, and a call costs it
//! as much as a dozen statements, so the loops make none.

mod fault;

pub use self::fault::Fault;

/// Stands for no variant, or no index.
pub const NONE: usize = usize::MAX;

/// The index of the variant at each position: the chain first, then the detached.
///
/// `predecessors` holds for each variant the position after its `after`, or `N` if it has none; it
/// is empty if no variant has one. `detached` holds positions in rising order.
#[inline]
pub const fn order<const N: usize>(
    predecessors: &[usize],
    detached: &[usize],
) -> Result<[usize; N], Fault> {
    let (linked, chain_len) = (!predecessors.is_empty(), N - detached.len());
    if chain_len == 0 {
        return Err(Fault::AllDetached);
    }

    let (mut indices, mut index) = ([NONE; N], chain_len);
    while index < N {
        let variant = detached[index - chain_len];
        if linked && predecessors[variant] < N {
            return Err(Fault::DetachedAndLinked { variant });
        }
        indices[variant] = index;
        index += 1;
    }
    if !linked {
        return Ok(as_declared(indices));
    }

    let (mut successors, mut start, mut variant) = ([NONE; N], NONE, 0);
    while variant < N {
        let predecessor = predecessors[variant];
        if predecessor < N {
            successors[predecessor] = variant;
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

    // Whatever is wrong with the links, it keeps the walk from some variant.
    if index == chain_len { Ok(indices) } else { Err(fault::find(predecessors, detached, indices)) }
}

/// Numbers the variants that have no index yet, in the order written.
pub const fn as_declared<const N: usize>(mut indices: [usize; N]) -> [usize; N] {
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
