//! Finds out why the links do not form one chain, and builds the compile error.

use super::{NONE, Plan};
use crate::support::message::{ITEMS_SHOWN, Message};
use crate::support::text::is_one_of;

/// An error in the links. Each number except `len` is the ordinal of a variant.
#[derive(Clone, Copy, Debug)]
pub enum ChainError {
    AllDetached,
    DetachedAndLinked {
        variant: usize,
    },
    AfterUnknown {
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
        /// If some variants outside the cycle form a proper chain, this is the last of them.
        chain_end: Option<usize>,
    },
}

/// Finds the first error in the links. The caller must know that there is one.
///
/// `indices` holds [`NONE`] for each variant that the walk along the chain did not reach.
pub const fn find<const N: usize>(
    predecessors: &[usize],
    mut detached: &[usize],
    indices: [usize; N],
) -> ChainError {
    let mut is_detached = [false; N];
    while let [variant, rest @ ..] = detached {
        is_detached[*variant] = true;
        detached = rest;
    }

    let (mut successors, mut variant) = ([NONE; N], 0);
    while variant < N {
        let predecessor = predecessors[variant];
        if predecessor == variant {
            return ChainError::AfterItself { variant };
        } else if predecessor < N {
            if is_detached[predecessor] {
                return ChainError::AfterDetached { variant };
            } else if successors[predecessor] != NONE {
                return ChainError::Fork { successors: [successors[predecessor], variant] };
            }
            successors[predecessor] = variant;
        }
        variant += 1;
    }

    let (mut start, mut chain_end, mut member) = (None, None, NONE);
    variant = 0;
    while variant < N {
        if !is_detached[variant] {
            if predecessors[variant] == NONE {
                if let Some(earlier) = start.replace(variant) {
                    return ChainError::TwoStarts { starts: [earlier, variant] };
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

    // There is no fork and no second start, so any variant that the walk missed is on a cycle.
    let (mut variant, mut len) = (successors[member], 1);
    while variant != member {
        variant = successors[variant];
        len += 1;
    }
    ChainError::Cycle { member, len, chain_end }
}

/// Raises a compile error that names the variants involved, and says how to fix the links.
#[inline]
#[track_caller]
pub const fn report(plan: &Plan, error: ChainError) -> ! {
    let links = plan.predecessors;
    match error {
        ChainError::Fork { successors: [one, other] }
        | ChainError::TwoStarts { starts: [one, other] }
            if is_one_of(name(plan, one), &[name(plan, other)]) =>
        {
            plan.fail(
                "`%` is declared twice, and links are checked before `#[cfg]` is applied; declare \
                 it once, and put the differences in `#[cfg_attr(..)]` or in a constant",
                &[name(plan, one)],
            )
        }
        ChainError::AllDetached => plan.fail(
            "every variant is `detached`, so the chain is empty; \
             remove `detached` from at least one",
            &[],
        ),
        ChainError::DetachedAndLinked { variant } => plan.fail(
            "`%` is both `detached` and after `%`; a detached variant is outside the chain, \
             so remove one of the two",
            &[name(plan, variant), name(plan, links[variant])],
        ),
        ChainError::AfterUnknown { variant } => plan.fail(
            "`%` comes after a variant that is not in this list; add that variant",
            &[name(plan, variant)],
        ),
        ChainError::AfterItself { variant } => plan.fail(
            "`%` comes after itself; name the variant before it, \
             or remove its `after` if it is the first",
            &[name(plan, variant)],
        ),
        ChainError::AfterDetached { variant } => plan.fail(
            "`%` comes after `%`, which is detached and so outside the chain; \
             name a variant on the chain, or remove `detached`",
            &[name(plan, variant), name(plan, links[variant])],
        ),
        ChainError::Fork { successors: [one, other] } => plan.fail(
            "`%` and `%` both come after `%`; a variant has only one successor, \
             so change one of the two links",
            &[name(plan, one), name(plan, other), name(plan, links[one])],
        ),
        ChainError::TwoStarts { starts: [one, other] } => plan.fail(
            "the chain is incomplete: neither `%` nor `%` has an `after`, but only the first \
             variant may omit it; give one of them `after <the variant before it>`, or mark it \
             `detached`",
            &[name(plan, one), name(plan, other)],
        ),
        ChainError::Cycle { member, len, chain_end } => report_cycle(plan, member, len, chain_end),
    }
}

#[inline]
#[track_caller]
const fn report_cycle(plan: &Plan, mut variant: usize, len: usize, chain_end: Option<usize>) -> ! {
    let (mut message, mut shown) = (Message::about(plan.type_name), 0);
    while shown < len && shown < ITEMS_SHOWN {
        let mut successor = 0;
        while plan.predecessors[successor] != variant {
            successor += 1;
        }
        let before = if shown == 0 { "the links form a cycle:" } else { "," };
        message.push("% `% after %`", &[before, name(plan, successor), name(plan, variant)]);
        (variant, shown) = (successor, shown + 1);
    }
    message.count_unshown(len);
    match chain_end {
        None => message.push("; remove the `after` from the variant that comes first", &[]),
        Some(end) => message.push(
            "; put one of these after `%`, where the rest of the chain ends",
            &[name(plan, end)],
        ),
    }
    .push(" (wrapping from the last variant to the first is automatic)", &[])
    .fail()
}

#[inline]
const fn name(plan: &Plan, ordinal: usize) -> &'static str {
    plan.variants[ordinal].identifier
}
