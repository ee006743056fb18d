//! The `Deserialize` extra.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserializer, Error, Unexpected, Visitor};

use crate::cyclic::Cyclic;
use crate::extras::from_str::from_str;
use crate::parse::error::ParseVariantError;

const CHARACTERS_QUOTED: usize = 64;

#[inline]
pub fn deserialize_variant<'de, E: Cyclic, D: Deserializer<'de>>(from: D) -> Result<E, D::Error> {
    from.deserialize_str(Name(PhantomData))
}

struct Name<E>(PhantomData<E>);

impl<E: Cyclic> Visitor<'_> for Name<E> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let type_name = E::__CYCLIC_TYPE_NAME;
        write!(formatter, "the name of a {type_name}, such as {:?}", E::FIRST.name())
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<E, Failure> {
        from_str(text).map_err(|error| Failure::custom(Refused { error, text }))
    }

    fn visit_bytes<Failure: Error>(self, bytes: &[u8]) -> Result<E, Failure> {
        match core::str::from_utf8(bytes) {
            Ok(text) => self.visit_str(text),
            Err(_) => Err(Failure::invalid_value(Unexpected::Bytes(bytes), &self)),
        }
    }
}

/// The error of `FromStr`, with the text that caused it.
struct Refused<'a> {
    error: ParseVariantError,
    text: &'a str,
}

impl fmt::Display for Refused<'_> {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quoted, ellipsis) = match self.text.char_indices().nth(CHARACTERS_QUOTED) {
            Some((end, _)) => (&self.text[..end], "..."),
            None => (self.text, ""),
        };
        self.error.write(formatter, &format_args!(" {quoted:?}{ellipsis}"))
    }
}
