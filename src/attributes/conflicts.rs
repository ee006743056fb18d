//! Refuses another crate's attribute beside an extra, unless it is known to be harmless.
//!
//! An extra does not obey such an attribute, and the other crate's derive does not see our clauses. The
//! table lists what is harmless, and not what is dangerous, so a key that nobody thought of is refused.

use super::text::KeyFilter::{Containing, Except, OneOf};
use super::text::{KeyFilter, Meta};
use super::{Attributes, find};
use crate::cyclic::Cyclic;
use crate::cyclic::names::renamed_variant;
use crate::plan::Plan;

/// What an extra does with a variant.
#[derive(Clone, Copy)]
pub enum Job {
    Name,
    /// It parses a name, and rejects the same name in another case.
    ParseExactly,
    Number,
    Write,
    Read,
    Describe,
    /// It writes or reads a kind, while any derive is that of the enum with fields.
    StoreKind,
}

/// What the user's derives would store.
#[derive(Clone, Copy)]
pub enum DeriveTarget {
    /// They store the variants that the extras do.
    SameType,
    /// They belong to an enum with fields, and the extras to its kind.
    Parent,
    /// They store what a newtype wraps, or the field of `other` under its variant's name.
    Wrapper,
}

/// Some keys of `#[path(..)]` that are a compile error beside an extra with one of these jobs.
struct Conflict {
    jobs: &'static [Job],
    path: &'static str,
    keys: KeyFilter<'static>,
}

const STRUM: &[&str] = &[
    "message",
    "detailed_message",
    "props",
    "ascii_case_insensitive",
    "const_into_str",
    "crate",
    "default_with",
    "parse_err_fn",
    "parse_err_ty",
    "use_phf",
];
const SERDE: &[&str] = &["bound", "crate", "deny_unknown_fields", "expecting", "rename_all_fields"];
const SCHEMARS: &[&str] = &["description", "title", "example", "inline", "extend"];
/// The keywords of a schema that only describe a value, so that `extend` may set them.
#[rustfmt::skip]
const ANNOTATIONS: &[&str] = &[
    "x-", "$comment", "default", "deprecated", "description", "examples", "markdownDescription",
    "readOnly", "title", "writeOnly",
];
/// These leave a variant's tag as it is, or change it in a way that `check_tags` follows.
#[rustfmt::skip]
const AROUND_THE_TAG: &[&str] = &[
    "tag", "content", "untagged", "rename", "rename_all", "alias", "other", "borrow",
    "skip", "skip_serializing", "skip_deserializing", "with", "serialize_with", "deserialize_with",
];

const STORING: &[Job] = &[Job::Write, Job::Read, Job::Describe];

#[rustfmt::skip]
const CONFLICTS: &[Conflict] = &[
    Conflict { jobs: &[Job::Name], path: "strum", keys: Except(&[STRUM]) },
    Conflict { jobs: &[Job::ParseExactly], path: "strum", keys: OneOf(&["ascii_case_insensitive"]) },
    Conflict { jobs: &[Job::Number], path: "num_enum", keys: Except(&[&["default", "error_type", "crate"]]) },
    // `alias` and `other` change only what is read, and a schema lists the aliases.
    Conflict { jobs: &[Job::Write], path: "serde", keys: Except(&[SERDE, &["alias", "other"]]) },
    Conflict { jobs: &[Job::Read], path: "serde", keys: Except(&[SERDE]) },
    Conflict { jobs: &[Job::Describe], path: "serde", keys: Except(&[SERDE, &["other"]]) },
    Conflict { jobs: STORING, path: "schemars", keys: Except(&[SERDE, SCHEMARS]) },
    Conflict { jobs: STORING, path: "schemars", keys: Containing("extend", &Except(&[ANNOTATIONS])) },
    Conflict { jobs: &[Job::StoreKind], path: "serde", keys: Except(&[SERDE, AROUND_THE_TAG]) },
];

/// Has the attributes checked by [`check`], unless they are all the language's own.
///
/// ```text
/// on_types: [[#[derive(Clone, Copy)]] []] on_variants: [[#[serde(skip)]] []] enum Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_conflicts {
    (
        on_types: [$([$(#[
            $(derive($(
                $(Clone)? $(Copy)? $(Debug)? $(Default)? $(PartialEq)? $(Eq)? $(PartialOrd)? $(Ord)? $(Hash)?
            ),*))?
            $(repr $repr:tt)? $(doc $($about:tt)*)?
        ])*])*]
        on_variants: [$([$(#[$(cfg $condition:tt)? $(default)? $(doc $($text:tt)*)?])*])*] $($rest:tt)*
    ) => {};
    (on_types: $on_types:tt on_variants: $on_variants:tt $tag:ident $type:ident $parent:tt $record:tt) => {
        // The check has a name, because `dead_code` counts all that `const _` uses as used.
        const __CYCLIC_CONFLICTS_CHECK: () = __cyclic::conflicts::check::<$type>(
            &$crate::__cyclic_attributes! $record,
            $crate::__cyclic_check_conflicts!(derives: $tag $parent),
        );
    };
    (derives: enum []) => { __cyclic::conflicts::DeriveTarget::SameType };
    (derives: kind [$parent:ident []]) => { __cyclic::conflicts::DeriveTarget::Parent };
    (derives: $tag:ident $parent:tt) => { __cyclic::conflicts::DeriveTarget::Wrapper };
}

/// Stops the build if an attribute or a derive could disagree with an extra.
#[track_caller]
pub const fn check<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    check_one_type::<E>(attributes, derives);
    if let [_, ..] = attributes.on_kind {
        // The kind's variants have no attribute of another crate.
        let kind = Attributes { on_type: attributes.on_kind, on_variants: &[], ..*attributes };
        check_one_type::<E>(&kind, DeriveTarget::SameType);
    }
}

#[track_caller]
const fn check_one_type<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    check_keys(E::__CYCLIC_PLAN, attributes, derives);
    if let Some(extra) = extra_for(&[Job::Name], attributes.extras, derives) {
        check_strums_derives::<E>(attributes, extra.name);
    }
    #[cfg(any(feature = "schemars", feature = "serde"))]
    super::stored_form::check::<E>(attributes, derives);
    #[cfg(feature = "serde")]
    if extra_for(&[Job::StoreKind], attributes.extras, derives).is_some() {
        super::serde_names::check_tags::<E>(attributes);
    }
}

#[inline]
#[track_caller]
const fn check_keys(plan: &Plan, attributes: &Attributes, derives: DeriveTarget) {
    let mut conflicts = CONFLICTS;
    while let [Conflict { jobs, path, keys }, rest @ ..] = conflicts {
        if let Some(extra) = extra_for(jobs, attributes.extras, derives) {
            if let Some(key) = attributes.find(path, *keys) {
                let error = "the extra `%` does not see `#[%(%)]`, so the two could disagree; %";
                plan.fail(error, &[extra.name, path, key.name, jobs[0].advice()]);
            }
        }
        conflicts = rest;
    }
}

/// Stops the build if one of strum's derives would use the identifier of a variant that we rename.
#[track_caller]
const fn check_strums_derives<E: Cyclic>(attributes: &Attributes, extra: &str) {
    let naming = KeyFilter::From {
        crates: &["strum", "strum_macros"],
        names: &[
            "AsRefStr",
            "Display",
            "EnumString",
            "EnumVariantNames",
            "IntoStaticStr",
            "VariantNames",
        ],
    };
    if let Some(derive) = find(attributes.on_type, "derive", naming) {
        if let Some(variant) = renamed_variant::<E>() {
            let error = "strum's derive `%` does not see the name that the extra `%` gives `%`; replace the \
                         derive with an extra or with `Cyclic::NAMES`, or if it is not strum's, write its whole path";
            E::__CYCLIC_PLAN.fail(error, &[derive.name, extra, variant]);
        }
    }
}

/// Returns the first extra that does one of these jobs.
#[inline]
pub(crate) const fn extra_for(
    mut jobs: &[Job],
    all_extras: &[&'static str],
    derives: DeriveTarget,
) -> Option<Meta<'static>> {
    while let [job, other_jobs @ ..] = jobs {
        let mut extras = all_extras;
        while let [extra, rest @ ..] = extras {
            let extra = Meta::at(extra.as_bytes());
            if job.is_done_by(extra, derives) {
                return Some(extra);
            }
            extras = rest;
        }
        jobs = other_jobs;
    }
    None
}

impl Job {
    #[inline]
    const fn is_done_by(self, extra: Meta<'_>, derives: DeriveTarget) -> bool {
        let converts_text = matches!(extra.rest, [b'<', b'&', ..] | [b'<', b' ' | b'\n', b'&', ..]);
        let is_for_a_kind = matches!(derives, DeriveTarget::Parent);
        match (self, extra.name.as_bytes()) {
            (Self::Name, b"Display" | b"FromStr" | b"AsRef" | b"ValueEnum" | b"RenameAll") => true,
            (Self::ParseExactly, b"FromStr") => extra.key(OneOf(&["exact"])).is_some(),
            (Self::Name, b"Into" | b"TryFrom") => converts_text,
            (Self::Number, b"Into" | b"TryFrom" | b"From" | b"FromRepr") => !converts_text,
            (Self::StoreKind, b"Serialize" | b"Deserialize") => is_for_a_kind,
            (Self::Write, b"Serialize")
            | (Self::Read, b"Deserialize")
            | (Self::Describe, b"JsonSchema") => !is_for_a_kind,
            _ => false,
        }
    }

    #[inline]
    pub(super) const fn advice(self) -> &'static str {
        match self {
            Self::Name => {
                "replace strum's naming derives with extras, and the attribute with `named`, `RenameAll`, \
                 `detached`, or `other` for a variant that keeps unknown text; or take every name from strum"
            }
            Self::ParseExactly => {
                "replace the option `exact` with `ignore_case`, and remove the attribute"
            }
            Self::Number => {
                "replace num_enum's derives with extras, and `catch_all` with `other`; \
                 or take every conversion from num_enum"
            }
            Self::Write | Self::Read | Self::Describe => {
                "take `Serialize`, `Deserialize` and `JsonSchema` all as extras, with `named`, `RenameAll` \
                 and `or` for serde's attributes, or all from derives"
            }
            Self::StoreKind => "remove the extra, and store the enum itself in place of its kind",
        }
    }
}
