//! The `JsonSchema` extra. Its schema is the one that schemars' derive gives.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use schemars::{Schema, json_schema};

use crate::cyclic::Cyclic;
use crate::extras::docs::{Docs, Piece};

#[inline]
#[must_use]
pub fn schema_id<E: Cyclic>(module: &str) -> Cow<'static, str> {
    format!("{module}::{}", E::__CYCLIC_TYPE_NAME).into()
}

#[inline]
pub fn schema<E: Cyclic>(type_docs: &Docs, docs_of: fn(E) -> Docs) -> Schema {
    let variants = E::ALL.iter().map(|&variant| (variant.name(), docs_of(variant)));
    describe(one_of(variants.collect()), type_docs)
}

/// The variants that have nothing but a name share one list. Each of the others gets a schema.
#[inline]
fn one_of(variants: Vec<(&str, Docs)>) -> Schema {
    let (mut bare, mut schemas) = (Vec::new(), Vec::new());
    for (name, docs) in variants {
        if docs.pieces.is_empty() && !docs.is_deprecated {
            bare.push(name);
        } else {
            schemas.push(describe(json_schema!({ "type": "string", "const": name }), &docs));
        }
    }

    let list = json_schema!({ "type": "string", "enum": bare });
    if schemas.is_empty() {
        return list;
    }
    if !bare.is_empty() {
        schemas.insert(0, list);
    }
    json_schema!({ "oneOf": schemas })
}

/// Adds `docs` to `schema`. If the first line is a heading, that becomes the title.
#[inline]
fn describe(mut schema: Schema, docs: &Docs) -> Schema {
    let lines = docs.pieces.iter().map(|&piece| match piece {
        Piece::Literal(text) => text.strip_prefix(' ').unwrap_or(text),
        Piece::Computed(text) => text,
    });
    let text = lines.collect::<Vec<_>>().join("\n");
    let (heading, description) = match text.trim_ascii() {
        text if text.starts_with('#') => text.split_once('\n').unwrap_or((text, "")),
        text => ("", text),
    };

    for (key, text) in [("title", heading.trim_start_matches('#')), ("description", description)] {
        if !text.trim_ascii().is_empty() {
            schema.insert(key.into(), text.trim_ascii().into());
        }
    }
    if docs.is_deprecated {
        schema.insert("deprecated".into(), true.into());
    }
    schema
}
