//! Checks JSON against a schema, with a validator that knows nothing of this crate.

use schemars::JsonSchema;
use serde_json::Value;

pub fn is_valid<T: JsonSchema>(instance: &Value) -> bool {
    allows(schemars::schema_for!(T).into(), instance)
}

pub fn allows(schema: Value, instance: &Value) -> bool {
    const NAME: &str = "urn:schema";
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource(NAME, schema).unwrap();
    let schema = compiler.compile(NAME, &mut schemas).unwrap();
    schemas.validate(instance, schema).is_ok()
}
