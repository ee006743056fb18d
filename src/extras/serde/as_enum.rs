//! The option `as_enum`: a variant as serde's derive writes it, by name or by `declared_at` as the
//! format chooses.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, Unexpected, VariantAccess, Visitor,
};
use serde::ser::Serializer;

use super::variant::Name;
use crate::cyclic::Cyclic;
use crate::cyclic::links::at;
use crate::cyclic::tables::Tables;
use crate::parse::strictness::Strictness;

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub fn serialize_as_enum<E: Cyclic, S: Serializer>(
    variant: E,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let links = variant.__cyclic_links();
    serializer.serialize_unit_variant(
        E::__CYCLIC_TYPE_NAME,
        links.declared_at() as u32,
        links.name(),
    )
}

/// `SPELLINGS` is the number of names and aliases, and `fallback` the variant after `or`.
#[inline]
pub fn deserialize_as_enum<'de, E, S, D, const SPELLINGS: usize>(
    deserializer: D,
    fallback: Option<E>,
) -> Result<E, D::Error>
where
    E: Cyclic,
    S: Strictness,
    D: Deserializer<'de>,
{
    let visitor = UnitVariant(Name::<E, S> { fallback, strictness: PhantomData });
    let spellings = const { &every_spelling::<E, SPELLINGS>() };
    deserializer.deserialize_enum(E::__CYCLIC_TYPE_NAME, spellings, visitor)
}

/// The names by `declared_at`, and then the aliases. Some formats refuse a text that is not in this
/// list, and others look up a name by its number.
const fn every_spelling<E: Cyclic, const SPELLINGS: usize>() -> [&'static str; SPELLINGS] {
    let (mut spellings, mut number) = ([""; SPELLINGS], 0);
    while number < SPELLINGS {
        spellings[number] = if number < E::COUNT {
            <E::__CyclicLayout as Tables<E>>::NAMES_AS_DECLARED[number]
        } else {
            <E::__CyclicLayout as Tables<E>>::ALIASES[number - E::COUNT].0
        };
        number += 1;
    }
    spellings
}

/// Reads a whole variant: its tag, and then that it has no fields.
struct UnitVariant<E, S>(Name<E, S>);

impl<'de, E: Cyclic, S: Strictness> Visitor<'de> for UnitVariant<E, S> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(formatter)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<E, A::Error> {
        let (variant, fields) = access.variant_seed(Tag(self.0))?;
        fields.unit_variant().map(|()| variant)
    }

    // A format that has no enums may hand over the bare value.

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

/// Reads the tag of a variant, which is its name or its `declared_at`.
struct Tag<E, S>(Name<E, S>);

impl<'de, E: Cyclic, S: Strictness> DeserializeSeed<'de> for Tag<E, S> {
    type Value = E;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<E, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<E: Cyclic, S: Strictness> Visitor<'_> for Tag<E, S> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(formatter)?;
        write!(formatter, ", or a number below {}", E::COUNT)
    }

    fn visit_u64<Failure: Error>(self, declared_at: u64) -> Result<E, Failure> {
        let indices = <E::__CyclicLayout as Tables<E>>::INDICES_AS_DECLARED;
        let index = usize::try_from(declared_at).ok().and_then(|number| indices.get(number));
        let variant = index.map(|&index| at(index.into())).or(self.0.fallback);
        variant.ok_or_else(|| Failure::invalid_value(Unexpected::Unsigned(declared_at), &self))
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<E, Failure> {
        self.0.visit_str(text)
    }

    fn visit_bytes<Failure: Error>(self, bytes: &[u8]) -> Result<E, Failure> {
        self.0.visit_bytes(bytes)
    }
}
