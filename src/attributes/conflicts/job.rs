//! Classifies the extras by what they do, since that decides which attributes they conflict with.

use crate::plan::extra::{Extra, Strictness};

/// What an extra does with a variant.
#[derive(Clone, Copy)]
pub enum Job {
    /// Prints or parses its name.
    Name,
    /// Parses its name, and rejects the same name in another case.
    ParseExactly,
    /// Converts it to or from its discriminant.
    Number,
    /// Serializes it.
    Write,
    /// Deserializes it.
    Read,
    /// Lists it in a JSON schema.
    Describe,
    /// Serializes or deserializes a kind, while the derives are on its parent.
    StoreKind,
}

/// Says whether the user's derives and the extras apply to the same type.
#[derive(Clone, Copy)]
pub enum DeriveTarget {
    /// Both apply to the same enum without fields.
    SameType,
    /// The derives apply to an enum with fields, and the extras to its kind.
    Parent,
    /// The type is an order or has an `other` variant. A derive would store the wrapped value,
    /// which is not what the extras store.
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
                "either use only strum for names, or replace its derives with extras and this \
                 attribute with `named`, `RenameAll`, `detached` or `other`"
            }
            Self::ParseExactly => {
                "replace the option `exact` with `ignore_case`, and remove the attribute"
            }
            Self::Number => {
                "either use only num_enum for conversions, or replace its derives with extras and \
                 `catch_all` with `other`"
            }
            Self::Write | Self::Read | Self::Describe => {
                "either derive all of `Serialize`, `Deserialize` and `JsonSchema` that you need, \
                 or use only the extras, with `named`, `RenameAll` and `or` in place of serde's \
                 attributes"
            }
            Self::StoreKind => {
                "remove the extra, and serialize the enum itself instead of its kind"
            }
        }
    }
}
