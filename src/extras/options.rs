//! Checks the options in the parentheses of an extra, such as `FromStr(exact, on_chain)`.
//!
//! To add an option that is a single word, give it a field in [`Options`], and list it in
//! `allowed_options`. No macro needs to change.

use crate::cyclic::Cyclic;
use crate::plan::extra::{Extra, Options, find_options};
use crate::plan::{NONE, Plan, is_same_identifier};
use crate::support::message::Message;
use crate::support::text::is_one_of;

pub const OR: &str = "or Variant";
pub const ERROR: &str = "error: Type = function";
const STRICTNESS: &[&str] = &["exact", "ignore_case", "forgiving"];

/// Groups of options. An extra may have at most one option from each group.
type Groups = &'static [&'static [&'static str]];

/// Returns the options that an extra may have. It returns `None` for an unknown extra, and for
/// `RenameAll` and `Inherent`, whose parentheses do not contain options.
#[inline]
const fn allowed_options(extra: &Extra, has_other: bool) -> Option<Groups> {
    Some(match (extra.name.as_bytes(), has_other) {
        _ if extra.converts_text => &[],
        // With `other`, parsing cannot fail, so `or` and `error` would have no effect. `on_chain`
        // would break round trips. If `Idle` is detached, `FromStr` would return `Other("Idle")`,
        // but storing and loading that value would return `Idle`.
        (b"FromStr" | b"Deserialize", true) => &[STRICTNESS],
        (b"FromStr", false) => &[STRICTNESS, &["on_chain"], &[OR, ERROR]],
        // There is no `on_chain` here, because every variant that can be stored must load again.
        (b"Deserialize", false) => &[STRICTNESS, &["as_enum"], &[OR]],
        (b"Serialize", false) => &[&["as_enum"]],
        (b"TryFrom", _) => &[&["on_chain"], &[ERROR]],
        (b"From", _) => &[&[OR]],
        (b"FromRepr" | b"ValueEnum", _) => &[&["on_chain"]],
        (b"Bits", _) => &[&["masks", "positions"]],
        (b"Ord", _) => &[&["derived"]],
        (
            b"Add" | b"AsRef" | b"BitOr" | b"Display" | b"Into" | b"IsVariant" | b"JsonSchema"
            | b"Serialize" | b"Sub",
            _,
        ) => &[],
        _ => return None,
    })
}

/// Returns the options of the extra called `name`, or the defaults if `E` has no such extra.
pub const fn options_of<E: Cyclic>(name: &str) -> Options {
    if let Some(options) = find_options(E::__CYCLIC_EXTRAS, name) { options } else { Options::NONE }
}

/// Raises a compile error if an extra of `E` has an invalid option.
#[track_caller]
pub const fn check<E: Cyclic>() {
    let (plan, mut extras) = (E::__CYCLIC_PLAN, E::__CYCLIC_EXTRAS);
    while let [extra, rest @ ..] = extras {
        if let (Some(written), Some(groups)) =
            (extra.options.written, allowed_options(extra, plan.other != NONE))
        {
            check_extra(plan, extra, written, groups);
        }
        extras = rest;
    }
}

#[inline]
#[track_caller]
const fn check_extra(plan: &Plan, extra: &Extra, written: &[&str], groups: Groups) {
    let mut number = 0;
    while number < written.len() {
        let (mut earlier, option) = (written.split_at(number).0, written[number]);
        let Some(group) = group_of(groups, option) else {
            fail(plan, extra, groups, "does not accept the option `%`", &[option])
        };
        while let [other, rest @ ..] = earlier {
            if is_one_of(other, group) {
                fail(plan, extra, groups, "does not accept both `%` and `%`", &[other, option]);
            }
            earlier = rest;
        }
        number += 1;
    }

    // Empty parentheses usually mean the default options. `Ord` generates nothing if it has
    // parentheses, so `Ord()` must be an error.
    if written.is_empty() && (groups.is_empty() || matches!(extra.name.as_bytes(), b"Ord")) {
        fail(plan, extra, groups, "does not accept empty parentheses", &[]);
    }

    if let Some(fallback) = extra.options.fallback {
        if extra.options.strictness.is_none() && group_of(groups, STRICTNESS[0]).is_some() {
            let error = "`%` with `or` must also have `exact`, `ignore_case` or `forgiving`, \
                         because any string that does not match silently becomes the fallback; add \
                         one of the three";
            plan.fail(error, &[extra.name]);
        }
        check_fallback(plan, fallback);
    }
}

#[inline]
const fn group_of(mut groups: Groups, option: &str) -> Option<&'static [&'static str]> {
    while let [group, rest @ ..] = groups {
        if is_one_of(option, group) {
            return Some(group);
        }
        groups = rest;
    }
    None
}

/// Raises a compile error that states `problem`, and then lists the options that are allowed.
#[inline]
#[track_caller]
const fn fail(plan: &Plan, extra: &Extra, groups: Groups, problem: &str, arguments: &[&str]) -> ! {
    let mut message = Message::about(plan.type_name);
    let has_fewer = matches!(allowed_options(extra, false), Some(all) if all.len() > groups.len());
    message.push("`%`% ", &[extra.name, if has_fewer { " in an enum with `other`" } else { "" }]);
    if groups.is_empty() {
        message.push("accepts no options; remove the parentheses", &[]).fail();
    }
    message.push(problem, arguments).push("; it accepts ", &[]);
    let (mut unlisted, mut separator) = (groups, "");
    while let &[mut group, ref rest @ ..] = unlisted {
        while let [option, others @ ..] = group {
            message.push("%`%`", &[separator, option]);
            (separator, group) = (" or ", others);
        }
        (separator, unlisted) = (", and ", rest);
    }
    message
        .push(if groups.len() > 1 { ", each at most once, separated by commas" } else { "" }, &[])
        .fail()
}

/// Raises a compile error unless the identifier after `or` names a variant that `#[cfg]` keeps.
#[inline]
#[track_caller]
const fn check_fallback(plan: &Plan, identifier: &str) {
    let mut advice =
        "`or %` does not name a variant; use an existing variant, or declare `% detached`";
    let mut variants = &plan.variants;
    while let [variant, rest @ ..] = variants {
        if is_same_identifier(variant.identifier, identifier) {
            if variant.index != NONE {
                return;
            }
            advice = "`or %` names a variant that `#[cfg]` removes; use another variant, or remove \
                      the `#[cfg]` from `%`";
        }
        variants = rest;
    }
    plan.fail(advice, &[identifier, identifier])
}

/// Converts a failed lookup to the user's error type. `make_error` is the function from the option
/// `error`.
#[inline]
pub fn own_error<E, Input, Error>(
    found: Option<E>,
    input: Input,
    make_error: impl FnOnce(Input) -> Error,
) -> Result<E, Error> {
    found.ok_or_else(|| make_error(input))
}
