//! Deserializes a variant with the option `as_enum`. As with serde's derive, the data format
//! decides whether a variant is identified by its name or by its position.

use core::fmt;

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, Unexpected, VariantAccess, Visitor,
};

use super::name_visitor::Unknown;
use crate::cyclic::Cyclic;
use crate::cyclic::from_str::Parser;
use crate::cyclic::position::at;
use crate::cyclic::tables::{Tables, TablesOf};

type NameVisitor<E> = super::name_visitor::NameVisitor<E, E, Parser<E>>;

#[inline]
pub(super) fn deserialize<'de, E: Cyclic, D: Deserializer<'de>>(
    deserializer: D,
    name: NameVisitor<E>,
) -> Result<E, D::Error> {
    // Some formats reject a string that is not in this list. Others use it to find a name by
    // position.
    let spellings = TablesOf::<E>::TEXTS;
    deserializer.deserialize_enum(E::__CYCLIC_TYPE_NAME, spellings, UnitVariant(name))
}

/// Reads the tag of a variant, and then checks that the variant has no fields.
struct UnitVariant<E>(NameVisitor<E>);

impl<'de, E: Cyclic> Visitor<'de> for UnitVariant<E> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(formatter)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<E, A::Error> {
        let (variant, fields) = access.variant_seed(Tag(self.0))?;
        fields.unit_variant().map(|()| variant)
    }

    // A format without enums may call one of the methods below instead.

    fn visit_str<Failure: Error>(self, text: &str) -> Result<E, Failure> {
        self.0.visit_str(text)
    }

    fn visit_bool<Failure: Error>(self, value: bool) -> Result<E, Failure> {
        self.0.visit_bool(value)
    }

    fn visit_i64<Failure: Error>(self, number: i64) -> Result<E, Failure> {
        self.0.visit_i64(number)
    }

    fn visit_u64<Failure: Error>(self, number: u64) -> Result<E, Failure> {
        self.0.visit_u64(number)
    }
}

/// Reads the tag of a variant, which is its name or its position.
struct Tag<E>(NameVisitor<E>);

impl<'de, E: Cyclic> DeserializeSeed<'de> for Tag<E> {
    type Value = E;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<E, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<E: Cyclic> Visitor<'_> for Tag<E> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(formatter)?;
        write!(formatter, ", or a number below {}", E::COUNT)
    }

    fn visit_u64<Failure: Error>(self, position: u64) -> Result<E, Failure> {
        let indices = TablesOf::<E>::INDICES.split_at(E::COUNT).0;
        let index = usize::try_from(position).ok().and_then(|number| indices.get(number));
        match (index, &self.0.unknown) {
            (Some(&index), _) => Ok(at(index.into())),
            (None, &Unknown::Becomes(fallback)) => Ok(fallback),
            (None, _) => Err(Failure::invalid_value(Unexpected::Unsigned(position), &self)),
        }
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<E, Failure> {
        self.0.visit_str(text)
    }

    fn visit_bytes<Failure: Error>(self, bytes: &[u8]) -> Result<E, Failure> {
        self.0.visit_bytes(bytes)
    }
}
