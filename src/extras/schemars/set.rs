//! The schema of a [`Set`]: an array of unique members.

use alloc::borrow::Cow;
use alloc::collections::BTreeSet;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use crate::cyclic::Cyclic;
use crate::set::methods::Set;

/// The schema of a `BTreeSet<E>`: an array of unique members.
#[cfg_attr(docsrs, doc(cfg(feature = "schemars")))]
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
