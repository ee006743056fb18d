//! The extras of a type and their options, as typed values.
//!
//! `macros/read/extras.rs` turns the options of each extra into a call to [`Options::parse`]. The
//! macro stores the results in `Cyclic::__CYCLIC_EXTRAS`, where the checks and the extras look them
//! up.

use crate::support::text::is_one_of;

/// One extra, such as `FromStr(exact)`.
#[derive(Clone, Copy)]
pub struct Extra {
    /// The name without a type argument or options, such as `"TryFrom"`.
    pub(crate) name: &'static str,
    /// True if the type argument is a reference, as in `TryFrom<&str>`.
    pub(crate) converts_text: bool,
    pub(crate) options: Options,
}

/// The options in the parentheses of an extra. `extras/options.rs` checks that they are valid.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "the options are independent")]
pub struct Options {
    /// The options as the user wrote them, or `None` if the extra has no parentheses.
    pub(crate) written: Option<&'static [&'static str]>,
    pub(crate) strictness: Option<Strictness>,
    /// The identifier after `or`.
    pub(crate) fallback: Option<&'static str>,
    pub on_chain: bool,
    pub as_enum: bool,
    pub(crate) masks: bool,
    pub(crate) derived: bool,
}

/// How closely a string must match a name.
#[derive(Clone, Copy)]
pub enum Strictness {
    Exact,
    IgnoreCase,
    Forgiving,
}

impl Extra {
    /// `argument` is the source text of the type argument, with its angle brackets.
    #[inline]
    #[must_use]
    pub const fn new(name: &'static str, argument: &str) -> Self {
        let converts_text = matches!(argument.as_bytes(), [b'<', b'&', ..] | [b'<', _, b'&', ..]);
        Self { name, converts_text, options: Options::NONE }
    }

    #[inline]
    #[must_use]
    pub const fn with(self, options: Options) -> Self {
        Self { options, ..self }
    }
}

impl Options {
    pub(crate) const NONE: Self = Self { written: None, ..Self::parse(&[], &[]) };

    /// `fallback` contains the identifier after `or`, if there is one.
    #[inline]
    #[must_use]
    pub const fn parse(written: &'static [&'static str], fallback: &[&'static str]) -> Self {
        Self {
            written: Some(written),
            strictness: match written {
                _ if is_one_of("exact", written) => Some(Strictness::Exact),
                _ if is_one_of("ignore_case", written) => Some(Strictness::IgnoreCase),
                _ if is_one_of("forgiving", written) => Some(Strictness::Forgiving),
                _ => None,
            },
            fallback: fallback.first().copied(),
            on_chain: is_one_of("on_chain", written),
            as_enum: is_one_of("as_enum", written),
            masks: is_one_of("masks", written),
            derived: is_one_of("derived", written),
        }
    }
}

/// Returns the options of the extra called `name`, or `None` if there is no such extra.
#[inline]
pub const fn find_options(mut extras: &[Extra], name: &str) -> Option<Options> {
    while let [extra, rest @ ..] = extras {
        if is_one_of(extra.name, &[name]) {
            return Some(extra.options);
        }
        extras = rest;
    }
    None
}
