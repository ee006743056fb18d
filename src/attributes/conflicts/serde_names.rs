//! Compares our names with the names that serde's derive would use.
//!
//! `RenameAll` and serde's `rename_all` split words differently. In snake case, `HTTPServer`
//! becomes `http_server` with the first, and `h_t_t_p_server` with the second.

use super::serde_case::{MAX_NAME_LEN, SerdeCase};
use crate::attributes::text::{KeyFilter, Meta};
use crate::attributes::{Attribute, Attributes, find, serde_derive};
use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::plan::extra::find_options;
use crate::plan::{NONE, Plan, Variant};
use crate::support::text::{is_one_of, same, utf8_prefix, without_raw_prefix};

/// Raises a compile error if `RenameAll` and serde's `rename_all` would give a variant different
/// names. Variants with `named` are skipped.
///
/// This protects a user who has replaced serde's derive and still reads data that it wrote. A
/// changed name would fail to load, or would silently load as the fallback.
#[track_caller]
pub const fn check_renaming<E: Cyclic>() {
    let (plan, names) = (E::__CYCLIC_PLAN, TablesOf::<E>::NAMES_BY_POSITION);
    let Some(case) = plan.case else { return };
    let (Some(case), mut variants) = (SerdeCase::from_name(case), &plan.variants) else { return };
    while let [variant, rest @ ..] = variants {
        if let (Variant { identifier, named: [], index: ..NONE, position }, true) =
            (*variant, variant.index != plan.other)
        {
            let mut buffer = [0; MAX_NAME_LEN];
            let (ours, theirs) = (names[position], case.spell(identifier, &mut buffer));
            if !same(ours.as_bytes(), theirs) {
                let error = "serde's `rename_all` turns `%` into \"%\", but `RenameAll` turns it \
                             into \"%\", so stored data could be misread; choose the name \
                             explicitly, as in `% named \"%\"`";
                let theirs = utf8_prefix(theirs);
                plan.fail(error, &[identifier, theirs, ours, identifier, theirs]);
            }
        }
        variants = rest;
    }
}

/// Raises a compile error unless the names of the kind `E` match the tags that serde's derives use
/// for its parent.
///
/// Each name must equal the tag that the parent serializes. If the parent only derives
/// `Deserialize`, the name must equal the tag that it deserializes. If both enums can be
/// deserialized, the kind must also accept every other tag that the parent accepts.
#[track_caller]
pub const fn check_tags<E: Cyclic>(attributes: &Attributes) {
    const NO_TAG: KeyFilter<'_> = KeyFilter::OneOf(&["untagged", "skip"]);
    let is_written = serde_derive(attributes.on_type, &["Serialize"]).is_some();
    let is_read = serde_derive(attributes.on_type, &["Deserialize"]).is_some();
    if !(is_written || is_read) || find(attributes.on_type, "serde", NO_TAG).is_some() {
        return;
    }
    let (plan, names) = (E::__CYCLIC_PLAN, TablesOf::<E>::NAMES_BY_POSITION);
    let has_deserialize = find_options(E::__CYCLIC_EXTRAS, "Deserialize").is_some();
    let [written_case, read_case] = written_and_read(plan, attributes.on_type, "rename_all");
    let (mut variants, mut on_variants) = (&plan.variants, attributes.on_variants);
    while let ([variant, rest @ ..], [on_variant, others @ ..]) = (variants, on_variants) {
        (variants, on_variants) = (rest, others);
        // Few variants have any of these keys. Searching for all of them at once keeps a large enum
        // within rustc's limit on constant evaluation.
        let is_special =
            find(on_variant, "serde", KeyFilter::OneOf(&["untagged", "skip", "alias"])).is_some();
        if variant.index == NONE || is_special && find(on_variant, "serde", NO_TAG).is_some() {
            continue;
        }

        let (identifier, name) = (variant.identifier, names[variant.position]);
        let [written, read] = written_and_read(plan, on_variant, "rename");
        let [written_buffer, read_buffer] = &mut [[0; MAX_NAME_LEN]; 2];
        let read = tag(read, read_case, identifier, read_buffer);
        let stored =
            if is_written { tag(written, written_case, identifier, written_buffer) } else { read };
        if !same(name.as_bytes(), stored.as_bytes()) {
            let error = "serde's derive gives `%` the tag \"%\", but its kind would be stored as \
                         \"%\"; make them agree with `RenameAll`, or with `% named \"%\"`";
            plan.fail(error, &[identifier, stored, name, identifier, stored]);
        }

        if is_read && has_deserialize {
            let spellings = if variant.named.is_empty() { &[name] } else { variant.named };
            let alias = if is_special {
                find(on_variant, "serde", KeyFilter::Unlike("alias", spellings))
            } else {
                None
            };
            let read = if let Some(alias) = alias { readable_text(plan, alias) } else { read };
            if !is_one_of(read, spellings) {
                let error = "serde's derive accepts the tag \"%\" for `%`, but the kind does not; \
                             add the tag as an alias, as in `% named \"%\" | \"%\"`";
                plan.fail(error, &[read, identifier, identifier, name, read]);
            }
        }
    }
}

/// Returns the tag of a variant: its `rename` if it has one, and otherwise its identifier in
/// `case`.
#[inline]
const fn tag<'a>(
    rename: Option<&'a str>,
    case: Option<&str>,
    identifier: &'a str,
    buffer: &'a mut [u8; MAX_NAME_LEN],
) -> &'a str {
    match (rename, if let Some(case) = case { SerdeCase::from_name(case) } else { None }) {
        (Some(tag), _) => tag,
        (None, Some(case)) => utf8_prefix(case.spell(identifier, buffer)),
        (None, None) => without_raw_prefix(identifier),
    }
}

/// Returns the value of `key` for serializing and for deserializing. The attribute is either
/// `#[serde(key = "both")]` or `#[serde(key(serialize = "a", deserialize = "b"))]`.
#[inline]
#[track_caller]
const fn written_and_read(
    plan: &Plan,
    attributes: &[Attribute],
    key: &str,
) -> [Option<&'static str>; 2] {
    match find(attributes, "serde", KeyFilter::OneOf(&[key])) {
        None => [None; 2],
        Some(Meta { rest: [b'(', ..], .. }) => [
            one_direction(plan, attributes, key, "serialize"),
            one_direction(plan, attributes, key, "deserialize"),
        ],
        Some(item) => [Some(readable_text(plan, item)); 2],
    }
}

#[inline]
#[track_caller]
const fn one_direction(
    plan: &Plan,
    attributes: &[Attribute],
    key: &str,
    direction: &str,
) -> Option<&'static str> {
    let names = [direction];
    let direction = KeyFilter::OneOf(&names);
    let Some(both) = find(attributes, "serde", KeyFilter::Containing(key, &direction)) else {
        return None;
    };
    if let Some(item) = both.key(direction) { Some(readable_text(plan, item)) } else { None }
}

#[inline]
#[track_caller]
const fn readable_text(plan: &Plan, item: Meta<'static>) -> &'static str {
    let Some(text) = item.text() else {
        let error = "the string after `%` in `#[serde(..)]` contains an escape, so it cannot be \
                     compared with the name in the kind; write it as a raw string";
        plan.fail(error, &[item.name])
    };
    text
}
