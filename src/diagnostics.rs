//! The wording of every mistake that is found by evaluating constants. Mistakes of syntax are
//! worded in `macros/mistakes.rs`.

use crate::chain::Fault;
use crate::lookup::Key;
use crate::message::Message;
use crate::plan::Plan;

const ITEMS_SHOWN: usize = 12;

#[inline]
#[track_caller]
pub const fn broken_chain(plan: &Plan, fault: Fault) -> ! {
    let mut message = Message::about(plan.type_name);
    match fault {
        Fault::AllDetached => message.push(
            "every variant is `detached`, so the chain is empty; \
             remove `detached` from at least one",
            &[],
        ),
        Fault::DetachedAndLinked { variant } => message.push(
            "`%` is both `detached` and after `%`; a detached variant is outside the chain, \
             so remove one of the two",
            &[plan.identifiers[variant], plan.identifiers[plan.predecessors[variant]]],
        ),
        Fault::AfterItself { variant } => message.push(
            "`%` comes after itself; name the variant before it, \
             or remove its `after` if it is the first",
            &[plan.identifiers[variant]],
        ),
        Fault::AfterDetached { variant } => message.push(
            "`%` comes after `%`, which is detached and so outside the chain; \
             name a variant on the chain, or remove `detached`",
            &[plan.identifiers[variant], plan.identifiers[plan.predecessors[variant]]],
        ),
        Fault::Fork { successors: [one, other] } => message.push(
            "`%` and `%` both come after `%`; a variant has only one successor, \
             so change one of the two links",
            &[
                plan.identifiers[one],
                plan.identifiers[other],
                plan.identifiers[plan.predecessors[one]],
            ],
        ),
        Fault::TwoStarts { starts: [one, other] } => message.push(
            "the chain is incomplete: neither `%` nor `%` has an `after`, and only the first \
             variant may go without; give one of them `after <the variant before it>`, \
             or mark it `detached`",
            &[plan.identifiers[one], plan.identifiers[other]],
        ),
        Fault::Cycle { member, len, chain_end } => {
            list_cycle(&mut message, plan, member, len);
            match chain_end {
                None => message.push("; remove the `after` from the variant that comes first", &[]),
                Some(end) => message.push(
                    "; put one of these after `%`, where the rest of the chain ends",
                    &[plan.identifiers[end]],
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
        message
            .push("%`% after %`", &[comma, plan.identifiers[successor], plan.identifiers[variant]]);
        variant = successor;
        shown += 1;
    }
    count_unshown(message, len);
}

#[inline]
#[track_caller]
pub const fn chain_absent(plan: &Plan) -> ! {
    Message::about(plan.type_name)
        .push(
            "`#[cfg]` removes every variant on the chain; keep at least one, \
             or put the `#[cfg]` on the whole type",
            &[],
        )
        .fail()
}

#[inline]
#[track_caller]
pub const fn empty_name(plan: &Plan, index: usize) -> ! {
    Message::about(plan.type_name)
        .push(
            "`%` has the empty name \"\"; give it at least one character, with `named \"...\"`",
            &[plan.identifier(index)],
        )
        .fail()
}

#[inline]
#[track_caller]
pub const fn repeated_name(plan: &Plan, name: &str, [one, other]: [usize; 2]) -> ! {
    let mut message = Message::about(plan.type_name);
    if one == other {
        message.push("`%` has the name \"%\" twice; remove one", &[plan.identifier(one), name])
    } else {
        message.push(
            "`%` and `%` both have the name \"%\"; a name or alias stands for one variant, \
             so change one of them with `named \"...\"`",
            &[plan.identifier(one), plan.identifier(other), name],
        )
    }
    .fail()
}

#[inline]
#[track_caller]
pub const fn too_many_names(plan: &Plan) -> ! {
    Message::about(plan.type_name)
        .push("at most 65,535 names and aliases are allowed; remove some aliases", &[])
        .fail()
}

#[inline]
#[track_caller]
pub const fn unknown_case(plan: &Plan, case: &str) -> ! {
    Message::about(plan.type_name)
        .push(
            "`RenameAll` has no case \"%\"; use \"lowercase\", \"UPPERCASE\", \"PascalCase\", \
             \"camelCase\", \"snake_case\", \"SCREAMING_SNAKE_CASE\", \"kebab-case\" or \
             \"SCREAMING-KEBAB-CASE\"",
            &[case],
        )
        .fail()
}

#[inline]
#[track_caller]
pub const fn discriminant_too_wide(plan: &Plan, index: usize, value: i128, integer: &str) -> ! {
    Message::about(plan.type_name)
        .push("`%` has the discriminant ", &[plan.identifier(index)])
        .push_signed(value)
        .push(", which does not fit in `%`; give `Into` a type that holds it", &[integer])
        .fail()
}

#[inline]
#[track_caller]
pub const fn repeated_map_key(plan: &Plan, index: usize) -> ! {
    Message::about(plan.type_name)
        .push("`map!` has the key `%` twice; remove one", &[plan.identifier(index)])
        .fail()
}

/// `given` says, by index, which keys are there.
#[inline]
#[track_caller]
pub const fn missing_map_keys(plan: &Plan, given: &[bool]) -> ! {
    let mut message = Message::about(plan.type_name);
    message.push("`map!` has no value for ", &[]);
    let (mut index, mut missing) = (0, 0);
    while index < given.len() {
        if !given[index] {
            if missing < ITEMS_SHOWN {
                let comma = if missing == 0 { "" } else { ", " };
                message.push("%`%`", &[comma, plan.identifier(index)]);
            }
            missing += 1;
        }
        index += 1;
    }
    count_unshown(&mut message, missing);
    message.push("; every variant needs an entry, `Variant => value`", &[]).fail()
}

#[inline]
#[track_caller]
pub const fn shared_key(plan: &Plan, method: &str, key: Key<'_>, [one, other]: [usize; 2]) -> ! {
    let mut message = Message::about(plan.type_name);
    message.push(
        "`%` and `%` both have the `%` ",
        &[plan.identifier(one), plan.identifier(other), method],
    );
    match key {
        Key::Unsigned(number) => message.push_unsigned(number),
        Key::Signed(number) => message.push_signed(number),
        Key::Character(character) => message.push("'%'", &[character.encode_utf8(&mut [0; 4])]),
        Key::Text(text) => message.push("\"%\"", &[text]),
    }
    .push("; `lookup!` needs each variant to have its own, so change one of the two", &[])
    .fail()
}

/// Ends a list of `len` items that shows only the first [`ITEMS_SHOWN`].
#[inline]
const fn count_unshown(message: &mut Message, len: usize) {
    if len > ITEMS_SHOWN {
        message.push(" and ", &[]).push_unsigned((len - ITEMS_SHOWN) as u128).push(" more", &[]);
    }
}
