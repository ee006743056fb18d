//! The schema of a [`Map`]: an object with a key for each variant.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::cyclic::Cyclic;
use crate::map::methods::Map;

/// An object with the keys that the schema of `E` lists, and no other. Every key is required, unless
/// `V` is an `Option`.
#[cfg_attr(docsrs, doc(cfg(feature = "schemars")))]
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
        // The keys are not taken from `E::NAMES`, because `E` may derive its schema and rename them.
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
        // schemars has no public test for an `Option`, but gives each of them an id of this form.
        if !V::schema_id().starts_with("Option<") {
            schema.insert("required".into(), keys.into());
        }
        schema
    }
}

/// Each value that `schema` lists, as the text that it would be in a key.
fn listed_values(schema: &Schema) -> Vec<String> {
    let list = |keyword| schema.get(keyword).and_then(|list| list.as_array()).into_iter().flatten();
    let own = list("enum").chain(schema.get("const"));
    let choices = list("oneOf").chain(list("anyOf")).flat_map(<&Schema>::try_from);
    own.map(|value| value.as_str().map_or_else(|| value.to_string(), String::from))
        .chain(choices.flat_map(listed_values))
        .collect()
}
