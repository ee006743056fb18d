//! The extra `JsonSchema`. Its schema is the one that schemars' derive gives, and one for reading also
//! lists the aliases.

mod collections;

#[doc(hidden)]
pub use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use schemars::json_schema;
#[doc(hidden)]
pub use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::attributes::{Attribute, Declaration, Docs};
use crate::cyclic::Cyclic;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_schemars {
    ($feature:literal { JsonSchema } { name: $name:ident $($record:tt)* }) => {
        $crate::__cyclic_check_stored_form! { JsonSchema { name: $name $($record)* } }

        impl __cyclic::schemars::JsonSchema for $name {
            #[inline]
            fn schema_name() -> __cyclic::schemars::Cow<'static, __cyclic::str> {
                __cyclic::schemars::Cow::Borrowed(<Self as $crate::Cyclic>::__CYCLIC_TYPE_NAME)
            }

            #[inline]
            fn schema_id() -> __cyclic::schemars::Cow<'static, __cyclic::str> {
                __cyclic::schemars::id::<Self>(::core::module_path!())
            }

            #[inline]
            fn json_schema(value: &mut __cyclic::schemars::SchemaGenerator) -> __cyclic::schemars::Schema {
                __cyclic::schemars::schema::<Self>(value, &const { $crate::__cyclic_attributes!(name: $name $($record)*) })
            }
        }
    };
}

#[doc(hidden)]
#[inline]
pub fn id<E: Cyclic>(module: &str) -> Cow<'static, str> {
    format!("{module}::{}", E::__CYCLIC_TYPE_NAME).into()
}

#[doc(hidden)]
#[inline]
pub fn schema<E: Cyclic>(generator: &SchemaGenerator, declaration: &Declaration) -> Schema {
    let variants = E::ALL.iter().map(|variant| {
        let written_at = E::__CYCLIC_PLAN.written_at(variant.index());
        let aliases = E::__CYCLIC_PLAN.variants[written_at].named.iter().skip(1).copied();
        let aliases = aliases.filter(|_| generator.contract().is_deserialize());
        (
            [variant.name()].into_iter().chain(aliases).collect(),
            Docs::new(declaration.on_variants[written_at]),
        )
    });
    describe(one_of(variants.collect()), &Docs::new(declaration.on_type))
}

/// The variants that have nothing but their spellings share one list. Each of the others gets a schema.
#[inline]
fn one_of(variants: Vec<(Vec<&str>, Docs)>) -> Schema {
    let (mut bare, mut schemas) = (Vec::new(), Vec::new());
    for (spellings, docs) in variants {
        if docs.pieces.is_empty() && !docs.is_deprecated {
            bare.extend(spellings);
        } else if let [name] = spellings[..] {
            schemas.push(describe(json_schema!({ "type": "string", "const": name }), &docs));
        } else {
            schemas.push(describe(json_schema!({ "type": "string", "enum": spellings }), &docs));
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
        Attribute::Doc(text) => text.strip_prefix(' ').unwrap_or(text),
        Attribute::ComputedDoc(text) => text,
        Attribute::Group(_) | Attribute::Source(_) => "",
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
