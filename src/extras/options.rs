//! The options in the parentheses of an extra, such as `FromStr(exact, on_chain)`.
//!
//! The macro only turns them into a list of words. So a new option that is one word needs no macro: add
//! it to the [`Takes`] of its extra, and ask [`Options::has`] for it.

use crate::plan::{NONE, Plan, is_same_identifier};
use crate::support::message::Message;
use crate::support::text::is_one_of;

pub const OR: &str = "or Variant";
pub const ERROR: &str = "error: Type = function";
pub const STRICTNESS: &[&str] = &["exact", "ignore_case", "forgiving"];

/// Checks the options of an extra, and passes them to `then`, in front of its own input.
///
/// The first list holds the parentheses, if the extra has any. `or` and `error` carry tokens of the
/// user's, so each of those two is also passed on by itself.
///
/// ```text
/// [(exact, or Unknown)] takes: (__cyclic::names::FROM_STR) then: __cyclic_names { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_options {
    ([] takes: $takes:tt then: $then:ident { $($input:tt)* }) => {
        $crate::$then! { options: (__cyclic::options::Options(&[])) or: [] error: [] $($input)* }
    };
    ([($($unread:tt)*)] $($rest:tt)*) => {
        $crate::__cyclic_options! { unread: [$($unread)*] read: [] or: [] error: [] $($rest)* }
    };

    (
        unread: [] read: [$($option:tt)*] or: [$($variant:ident)?] error: $error:tt
        takes: $takes:tt then: $then:ident { $($input:tt)* }
    ) => {
        const _: () = {
            __cyclic::options::Takes::check(&$takes, __CYCLIC_PLAN, &[$($option)*]);
            $(__cyclic::options::check_fallback(__CYCLIC_PLAN, ::core::stringify!($variant));)?
        };
        $crate::$then! {
            options: (__cyclic::options::Options(&[$($option)*])) or: [$($variant)?] error: $error $($input)*
        }
    };
    (unread: [or $variant:ident $(, $($unread:tt)*)?] read: [$($read:tt)*] or: $earlier:tt $($rest:tt)*) => {
        $crate::__cyclic_options! {
            unread: [$($($unread)*)?] read: [$($read)* __cyclic::options::OR,] or: [$variant] $($rest)*
        }
    };
    (
        unread: [error: $type:ty = $function:expr $(, $($unread:tt)*)?]
        read: [$($read:tt)*] or: $or:tt error: $earlier:tt $($rest:tt)*
    ) => {
        $crate::__cyclic_options! {
            unread: [$($($unread)*)?] read: [$($read)* __cyclic::options::ERROR,] or: $or
            error: [$type = $function] $($rest)*
        }
    };
    (unread: [$($word:ident)+ $(, $($unread:tt)*)?] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_options! {
            unread: [$($($unread)*)?] read: [$($read)* ::core::stringify!($($word)+),] $($rest)*
        }
    };
    // No extra takes what is left, so the check will quote it.
    (unread: [$($malformed:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_options! { unread: [] read: [$($read)* ::core::stringify!($($malformed)*),] $($rest)* }
    };
}

/// The options that the user has given to one extra.
#[derive(Clone, Copy)]
pub struct Options(pub &'static [&'static str]);

impl Options {
    #[inline]
    pub const fn has(self, option: &str) -> bool {
        is_one_of(option, self.0)
    }
}

/// The options that one extra takes. Those in one group exclude each other.
pub struct Takes {
    /// The extra as an error calls it.
    pub extra: &'static str,
    pub groups: &'static [&'static [&'static str]],
}

impl Takes {
    /// Stops the build if an option is not taken, or cannot stand beside another.
    #[inline]
    #[track_caller]
    pub const fn check(&self, plan: &Plan, given: &[&str]) {
        let (mut number, mut has_strictness) = (0, false);
        while number < given.len() {
            let option = given[number];
            let Some(group) = self.group_of(option) else {
                self.fail(plan, "% cannot take `%`", &[self.extra, option])
            };
            let mut earlier = given.split_at(number).0;
            while let [other, rest @ ..] = earlier {
                if is_one_of(other, group) {
                    self.fail(plan, "% cannot take both `%` and `%`", &[self.extra, other, option]);
                }
                earlier = rest;
            }
            has_strictness |= is_one_of(option, STRICTNESS);
            number += 1;
        }

        if is_one_of(OR, given) && self.group_of(STRICTNESS[0]).is_some() && !has_strictness {
            let error = "`or` turns a near miss into the fallback with no error, so % must say what a \
                         miss is; add `exact`, `ignore_case` or `forgiving`";
            plan.fail(error, &[self.extra]);
        }
    }

    #[inline]
    const fn group_of(&self, option: &str) -> Option<&'static [&'static str]> {
        let mut groups = self.groups;
        while let [group, rest @ ..] = groups {
            if is_one_of(option, group) {
                return Some(group);
            }
            groups = rest;
        }
        None
    }

    /// Stops the build with `mistake`, followed by all that the extra takes.
    #[inline]
    #[track_caller]
    const fn fail(&self, plan: &Plan, mistake: &str, arguments: &[&str]) -> ! {
        let (mut message, mut groups) = (Message::about(plan.type_name), self.groups);
        let (takes, mut separator) = (if groups.is_empty() { "no options here" } else { "" }, "");
        message.push(mistake, arguments).push("; it takes %", &[takes]);
        while let &[mut group, ref rest @ ..] = groups {
            while let [option, others @ ..] = group {
                message.push("%`%`", &[separator, option]);
                (separator, group) = (" or ", others);
            }
            (separator, groups) = (", and ", rest);
        }
        message
            .push(if self.groups.len() > 1 { ", each once and between commas" } else { "" }, &[])
            .fail()
    }
}

/// Stops the build unless `identifier`, which stands after `or`, is that of a variant which is present.
#[inline]
#[track_caller]
pub const fn check_fallback(plan: &Plan, identifier: &str) {
    let mut advice =
        "`or %` names no variant; write a variant after `or`, or declare one, as in `% detached`";
    let mut variants = &plan.variants;
    while let [variant, rest @ ..] = variants {
        if is_same_identifier(variant.identifier, identifier) {
            if variant.index != NONE {
                return;
            }
            advice = "`or %` names a variant that `#[cfg]` removes; name another, or take the `#[cfg]` off `%`";
        }
        variants = rest;
    }
    plan.fail(advice, &[identifier, identifier])
}

/// Replaces our error with the user's own, which the function after `error` makes from the input.
#[inline]
pub fn own_error<E, Input, Error>(
    found: Option<E>,
    input: Input,
    make_error: impl FnOnce(Input) -> Error,
) -> Result<E, Error> {
    found.ok_or_else(|| make_error(input))
}
