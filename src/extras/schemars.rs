//! The extra `JsonSchema`, and the impls of that trait for [`Set`] and [`Map`].
//!
//! The schema of an enum matches the output of schemars' derive. A schema for deserializing also
//! lists the aliases.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use schemars::json_schema;

use crate::attributes::docs::Docs;
use crate::attributes::{Attribute, Attributes};
use crate::cyclic::Cyclic;
use crate::map::methods::Map;
use crate::set::methods::Set;
use crate::support::text::without_raw_prefix;

#[doc(hidden)]
pub use alloc::borrow::Cow;
#[doc(hidden)]
pub use schemars::{JsonSchema, Schema, SchemaGenerator};

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_schemars {
    (
        $feature:literal { JsonSchema } $options:tt $type:ident
        [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt
    ) => {
        $crate::__cyclic_schemars! { impl [$type] $type schema::<$type> $record }
        // The parent has a schema only if the field of `other` is a string. Without `for<'any>`,
        // rustc would reject the impl whenever that bound does not hold.
        $($($crate::__cyclic_schemars! {
            impl [$parent where for<'any> $field_type: __cyclic::other::AsText] $parent
            parent_schema::<$type> $record
        })?)?
    };
    (impl [$($target:tt)*] $name:ident $schema:ident::<$type:ident> $record:tt) => {
        impl __cyclic::schemars::JsonSchema for $($target)* {
            #[inline]
            fn schema_name() -> __cyclic::schemars::Cow<'static, __cyclic::str> {
                __cyclic::schemars::name(::core::stringify!($name))
            }

            #[inline]
            fn schema_id() -> __cyclic::schemars::Cow<'static, __cyclic::str> {
                __cyclic::schemars::id(::core::module_path!(), ::core::stringify!($name))
            }

            #[inline]
            fn json_schema(
                __generator: &mut __cyclic::schemars::SchemaGenerator,
            ) -> __cyclic::schemars::Schema {
                __cyclic::schemars::$schema::<$type>(
                    __generator, &const { $crate::__cyclic_attributes! $record }
                )
            }
        }
    };
}

#[doc(hidden)]
#[inline]
pub fn name(identifier: &'static str) -> Cow<'static, str> {
    without_raw_prefix(identifier).into()
}

#[doc(hidden)]
#[inline]
pub fn id(module: &str, identifier: &'static str) -> Cow<'static, str> {
    format!("{module}::{}", name(identifier)).into()
}

/// Returns the schema of `E`. A kind without a doc comment uses the doc comment of its parent.
#[doc(hidden)]
#[inline]
pub fn schema<E: Cyclic>(generator: &SchemaGenerator, attributes: &Attributes) -> Schema {
    let (mut docs, of_kind) = (Docs::new(attributes.on_type), Docs::new(attributes.on_kind));
    docs.is_deprecated |= of_kind.is_deprecated;
    if !of_kind.pieces.is_empty() {
        docs.pieces = of_kind.pieces;
    }
    describe(one_of(variants::<E>(generator, attributes)), &docs)
}

/// Returns the schema of an enum with `other`, whose kind is `E`. The schema accepts any string. It
/// still lists the known names, so that an editor can suggest them.
#[doc(hidden)]
#[inline]
pub fn parent_schema<E: Cyclic>(generator: &SchemaGenerator, attributes: &Attributes) -> Schema {
    let mut known = variants::<E>(generator, attributes);
    let (_, other_docs) = known.remove(E::__CYCLIC_PLAN.other);
    let choices = [one_of(known), describe(json_schema!({ "type": "string" }), &other_docs)];
    describe(json_schema!({ "anyOf": choices }), &Docs::new(attributes.on_type))
}

/// Returns the spellings and the docs of each variant, by index.
fn variants<E: Cyclic>(
    generator: &SchemaGenerator,
    attributes: &Attributes,
) -> Vec<(Vec<&'static str>, Docs)> {
    let variants = E::ALL.iter().map(|variant| {
        let ordinal = E::__CYCLIC_PLAN.ordinal(variant.index());
        let aliases = E::__CYCLIC_PLAN.variants[ordinal].named.iter().skip(1).copied();
        let aliases = aliases.filter(|_| generator.contract().is_deserialize());
        (
            [variant.name()].into_iter().chain(aliases).collect(),
            Docs::new(attributes.on_variants[ordinal]),
        )
    });
    variants.collect()
}

/// Returns a schema that accepts any of the variants. A variant that has docs or is deprecated gets
/// its own subschema. All other variants share one list of strings.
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

/// Adds `docs` to `schema`. If the first line is a heading, it becomes the title.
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

/// The schema is an array of unique variants, the same as for a `BTreeSet<E>`.
impl<E: Cyclic + JsonSchema> JsonSchema for Set<E> {
    fn inline_schema() -> bool {
        BTreeSet::<E>::inline_schema()
    }

    fn schema_name() -> Cow<'static, str> {
        BTreeSet::<E>::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        BTreeSet::<E>::schema_id()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        BTreeSet::<E>::json_schema(generator)
    }
}

/// The schema is an object whose keys are the values that the schema of `E` lists. Unless `V` is an
/// `Option`, it requires one key for each variant: either its name or one alias.
impl<E: Cyclic + JsonSchema, V: JsonSchema> JsonSchema for Map<E, V> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Map_from_each_{}_to_{}", E::schema_name(), V::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("cyclic_enum::Map<{}, {}>", E::schema_id(), V::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        // The keys are not taken from `E::NAMES`, because `E` may derive its schema and rename
        // them.
        let keys = listed_values(&E::json_schema(generator));
        let value = generator.subschema_for::<V>();
        if keys.is_empty() {
            let key = generator.subschema_for::<E>();
            return json_schema!({
                "type": "object", "propertyNames": key, "additionalProperties": value,
            });
        }

        let mut properties = Schema::default();
        for key in &keys {
            properties.insert(key.clone(), value.clone().into());
        }
        let mut schema = json_schema!({
            "type": "object", "properties": properties, "additionalProperties": false,
        });
        // schemars offers no way to detect an `Option`, except for the form of its id.
        if !V::schema_id().starts_with("Option<") {
            require::<E>(&mut schema, &keys);
        }
        schema
    }
}

/// Makes `schema` require one key for each variant: either its name or one of its aliases.
fn require<E: Cyclic>(schema: &mut Schema, keys: &[String]) {
    let name_of = |key: &str| {
        E::from_name(key).map(E::name).filter(|name| keys.iter().any(|key| key == name))
    };
    let mut spellings = BTreeMap::<_, Vec<_>>::new();
    for key in keys {
        spellings.entry(name_of(key).unwrap_or(key)).or_default().push(key);
    }

    let sole_keys =
        keys.iter().filter(|key| spellings.get(key.as_str()).is_some_and(|all| all.len() == 1));
    schema.insert("required".into(), sole_keys.cloned().collect());

    let one_of = |keys: &Vec<_>| {
        let choices: Vec<_> = keys.iter().map(|key| json_schema!({ "required": [key] })).collect();
        json_schema!({ "oneOf": choices })
    };
    let aliased: Vec<_> = spellings.values().filter(|all| all.len() > 1).map(one_of).collect();
    if !aliased.is_empty() {
        schema.insert("allOf".into(), aliased.into());
    }
}

/// Returns each value that `schema` lists, as the string that would represent it in a map key.
fn listed_values(schema: &Schema) -> Vec<String> {
    let list = |keyword| schema.get(keyword).and_then(|list| list.as_array()).into_iter().flatten();
    let own = list("enum").chain(schema.get("const"));
    let choices = list("oneOf").chain(list("anyOf")).flat_map(<&Schema>::try_from);
    own.map(|value| value.as_str().map_or_else(|| value.to_string(), String::from))
        .chain(choices.flat_map(listed_values))
        .collect()
}
