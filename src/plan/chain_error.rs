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
    let mut message = Message::about(plan.type_name);
    match error {
        ChainError::Fork { successors: [one, other] }
        | ChainError::TwoStarts { starts: [one, other] }
            if is_one_of(plan.variants[one].identifier, &[plan.variants[other].identifier]) =>
        {
            message.push(
                "`%` is declared twice, and links are checked before `#[cfg]` is applied; declare \
                 it once, and put the differences in `#[cfg_attr(..)]` or in a constant",
                &[plan.variants[one].identifier],
            )
        }
        ChainError::AllDetached => message.push(
            "every variant is `detached`, so the chain is empty; \
             remove `detached` from at least one",
            &[],
        ),
        ChainError::DetachedAndLinked { variant } => message.push(
            "`%` is both `detached` and after `%`; a detached variant is outside the chain, \
             so remove one of the two",
            &[
                plan.variants[variant].identifier,
                plan.variants[plan.predecessors[variant]].identifier,
            ],
        ),
        ChainError::AfterUnknown { variant } => message.push(
            "`%` comes after a variant that is not in this list; add that variant",
            &[plan.variants[variant].identifier],
        ),
        ChainError::AfterItself { variant } => message.push(
            "`%` comes after itself; name the variant before it, \
             or remove its `after` if it is the first",
            &[plan.variants[variant].identifier],
        ),
        ChainError::AfterDetached { variant } => message.push(
            "`%` comes after `%`, which is detached and so outside the chain; \
             name a variant on the chain, or remove `detached`",
            &[
                plan.variants[variant].identifier,
                plan.variants[plan.predecessors[variant]].identifier,
            ],
        ),
        ChainError::Fork { successors: [one, other] } => message.push(
            "`%` and `%` both come after `%`; a variant has only one successor, \
             so change one of the two links",
            &[
                plan.variants[one].identifier,
                plan.variants[other].identifier,
                plan.variants[plan.predecessors[one]].identifier,
            ],
        ),
        ChainError::TwoStarts { starts: [one, other] } => message.push(
            "the chain is incomplete: neither `%` nor `%` has an `after`, but only the first \
             variant may omit it; give one of them `after <the variant before it>`, or mark it \
             `detached`",
            &[plan.variants[one].identifier, plan.variants[other].identifier],
        ),
        ChainError::Cycle { member, len, chain_end } => {
            list_cycle(&mut message, plan, member, len);
            match chain_end {
                None => message.push("; remove the `after` from the variant that comes first", &[]),
                Some(end) => message.push(
                    "; put one of these after `%`, where the rest of the chain ends",
                    &[plan.variants[end].identifier],
                ),
            }
            .push(" (wrapping from the last variant to the first is automatic)", &[])
        }
    }
    .fail()
}

#[inline]
const fn list_cycle(message: &mut Message, plan: &Plan, mut variant: usize, len: usize) {
    message.push("the links form a cycle: ", &[]);
    let mut shown = 0;
    while shown < len && shown < ITEMS_SHOWN {
        let mut successor = 0;
        while plan.predecessors[successor] != variant {
            successor += 1;
        }
        let comma = if shown == 0 { "" } else { ", " };
        message.push(
            "%`% after %`",
            &[comma, plan.variants[successor].identifier, plan.variants[variant].identifier],
        );
        variant = successor;
        shown += 1;
    }
    message.count_unshown(len);
}
