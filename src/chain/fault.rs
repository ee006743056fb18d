//! Why the links are not one chain.

use super::NONE;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    AllDetached,
    DetachedAndLinked {
        variant: usize,
    },
    AfterItself {
        variant: usize,
    },
    AfterDetached {
        variant: usize,
    },
    Fork {
        successors: [usize; 2],
    },
    TwoStarts {
        starts: [usize; 2],
    },
    Cycle {
        member: usize,
        len: usize,
        /// The last variant of the chain that exists beside the cycle, if one does.
        chain_end: Option<usize>,
    },
}

/// `indices` holds [`NONE`] for each variant that the walk along the chain did not reach.
pub const fn find<const N: usize>(
    predecessors: &[usize],
    mut detached: &[usize],
    indices: [usize; N],
) -> Fault {
    let mut is_detached = [false; N];
    while let [variant, rest @ ..] = detached {
        is_detached[*variant] = true;
        detached = rest;
    }

    let (mut successors, mut variant) = ([NONE; N], 0);
    while variant < N {
        let predecessor = predecessors[variant];
        if predecessor == variant {
            return Fault::AfterItself { variant };
        } else if predecessor < N {
            if is_detached[predecessor] {
                return Fault::AfterDetached { variant };
            } else if successors[predecessor] != NONE {
                return Fault::Fork { successors: [successors[predecessor], variant] };
            }
            successors[predecessor] = variant;
        }
        variant += 1;
    }

    let (mut start, mut chain_end, mut member) = (None, None, NONE);
    variant = 0;
    while variant < N {
        if !is_detached[variant] {
            if predecessors[variant] == N {
                if let Some(earlier) = start.replace(variant) {
                    return Fault::TwoStarts { starts: [earlier, variant] };
                }
            }
            if successors[variant] == NONE {
                chain_end = Some(variant);
            } else if indices[variant] == NONE && member == NONE {
                member = variant;
            }
        }
        variant += 1;
    }

    // With no fork and no second start, whatever the walk missed lies on a cycle.
    let (mut variant, mut len) = (successors[member], 1);
    while variant != member {
        variant = successors[variant];
        len += 1;
    }
    Fault::Cycle { member, len, chain_end }
}
