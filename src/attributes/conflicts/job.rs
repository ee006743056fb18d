//! Sorts the extras by what they do.

use crate::plan::extra::{Extra, Strictness};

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

/// Returns the first extra that does one of these jobs.
#[inline]
pub(crate) const fn extra_for(
    mut jobs: &[Job],
    all_extras: &[Extra],
    derives: DeriveTarget,
) -> Option<Extra> {
    while let [job, other_jobs @ ..] = jobs {
        let mut extras = all_extras;
        while let [extra, rest @ ..] = extras {
            if job.is_done_by(extra, derives) {
                return Some(*extra);
            }
            extras = rest;
        }
        jobs = other_jobs;
    }
    None
}

impl Job {
    #[inline]
    const fn is_done_by(self, extra: &Extra, derives: DeriveTarget) -> bool {
        let is_for_a_kind = matches!(derives, DeriveTarget::Parent);
        match (self, extra.name.as_bytes()) {
            (Self::Name, b"Display" | b"FromStr" | b"AsRef" | b"ValueEnum" | b"RenameAll") => true,
            (Self::ParseExactly, b"FromStr") => {
                matches!(extra.options.strictness, Some(Strictness::Exact))
            }
            (Self::Name, b"Into" | b"TryFrom") => extra.converts_text,
            (Self::Number, b"Into" | b"TryFrom" | b"From" | b"FromRepr") => !extra.converts_text,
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
