//! Checks the keys in the attributes of other crates, such as `rename` in `#[serde(rename = "a")]`.
//!
//! Most rules list the keys that are known to be harmless, and reject all others. So a key that
//! another crate adds later cannot cause a silent disagreement.

use super::job::{DeriveTarget, Job, extra_for};
use crate::attributes::Attributes;
use crate::attributes::text::KeyFilter::{self, Containing, Except, OneOf};
use crate::cyclic::Cyclic;

/// One rule: if an extra does one of the `jobs`, then the attribute called `path` must not contain
/// any of the `keys`.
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
/// serde's keys that either leave a variant's tag unchanged, or change it in a way that
/// `check_tags` understands. The tag is the name that serde stores for the variant.
#[rustfmt::skip]
const AROUND_THE_TAG: &[&str] = &[
    "tag", "content", "untagged", "rename", "rename_all", "alias", "other", "borrow",
    "skip", "skip_serializing", "skip_deserializing", "with", "serialize_with", "deserialize_with",
];

const STORING: &[Job] = &[Job::Write, Job::Read, Job::Describe];

const CONFLICTS: &[Conflict] = &[
    Conflict { jobs: &[Job::Name], path: "strum", keys: Except(&[STRUM]) },
    Conflict {
        jobs: &[Job::ParseExactly],
        path: "strum",
        keys: OneOf(&["ascii_case_insensitive"]),
    },
    Conflict {
        jobs: &[Job::Number],
        path: "num_enum",
        keys: Except(&[&["default", "error_type", "crate"]]),
    },
    // `alias` and `other` affect only deserializing, so `Serialize` allows both. `JsonSchema`
    // allows only `other`, because a schema has to list the aliases.
    Conflict { jobs: &[Job::Write], path: "serde", keys: Except(&[SERDE, &["alias", "other"]]) },
    Conflict { jobs: &[Job::Read], path: "serde", keys: Except(&[SERDE]) },
    Conflict { jobs: &[Job::Describe], path: "serde", keys: Except(&[SERDE, &["other"]]) },
    Conflict { jobs: STORING, path: "schemars", keys: Except(&[SERDE, SCHEMARS]) },
    Conflict {
        jobs: STORING,
        path: "schemars",
        keys: Containing("extend", &Except(&[ANNOTATIONS])),
    },
    Conflict { jobs: &[Job::StoreKind], path: "serde", keys: Except(&[SERDE, AROUND_THE_TAG]) },
];

#[track_caller]
pub const fn check_keys<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    let mut conflicts = CONFLICTS;
    while let [Conflict { jobs, path, keys }, rest @ ..] = conflicts {
        if let Some(extra) = extra_for(jobs, E::__CYCLIC_EXTRAS, derives) {
            if let Some(key) = attributes.find(path, *keys) {
                let error = "the extra `%` ignores `#[%(%)]`, so the two could disagree; %";
                E::__CYCLIC_PLAN.fail(error, &[extra.name, path, key.name, jobs[0].advice()]);
            }
        }
        conflicts = rest;
    }
}
