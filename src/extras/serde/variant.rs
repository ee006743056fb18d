//! The `Deserialize` extra, which reads a variant from its name.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserializer, Error, Unexpected, Visitor};

use super::digits::Digits;
use crate::cyclic::Cyclic;
use crate::extras::from_str::from_str;
use crate::parse::error::ParseVariantError;
use crate::parse::strictness::Strictness;

const CHARACTERS_QUOTED: usize = 64;

/// `fallback` is the variant after `or`, if that option is given.
#[inline]
pub fn deserialize_name<'de, E: Cyclic, S: Strictness, D: Deserializer<'de>>(
    deserializer: D,
    fallback: Option<E>,
) -> Result<E, D::Error> {
    deserializer.deserialize_str(Name::<E, S> { fallback, strictness: PhantomData })
}

pub(super) struct Name<E, S> {
    pub fallback: Option<E>,
    pub strictness: PhantomData<S>,
}

impl<E: Cyclic, S: Strictness> Visitor<'_> for Name<E, S> {
    type Value = E;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let type_name = E::__CYCLIC_TYPE_NAME;
        write!(formatter, "the name of a {type_name}, such as {:?}", E::FIRST.name())
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<E, Failure> {
        from_str::<E, S>(text)
            .or_else(|error| self.fallback.ok_or_else(|| Failure::custom(Refused { error, text })))
    }

    fn visit_bytes<Failure: Error>(self, bytes: &[u8]) -> Result<E, Failure> {
        match (core::str::from_utf8(bytes), self.fallback) {
            (Ok(text), _) => self.visit_str(text),
            (Err(_), Some(fallback)) => Ok(fallback),
            (Err(_), None) => Err(Failure::invalid_value(Unexpected::Bytes(bytes), &self)),
        }
    }

    // TOML and some other formats hand over `9600` or `true` as it is, even when asked for text.

    fn visit_bool<Failure: Error>(self, value: bool) -> Result<E, Failure> {
        self.visit_str(if value { "true" } else { "false" })
    }

    fn visit_i64<Failure: Error>(self, number: i64) -> Result<E, Failure> {
        self.visit_i128(number.into())
    }

    fn visit_u64<Failure: Error>(self, number: u64) -> Result<E, Failure> {
        self.visit_u128(number.into())
    }

    fn visit_i128<Failure: Error>(self, number: i128) -> Result<E, Failure> {
        self.visit_str(Digits::new(number < 0, number.unsigned_abs()).as_str())
    }

    fn visit_u128<Failure: Error>(self, number: u128) -> Result<E, Failure> {
        self.visit_str(Digits::new(false, number).as_str())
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
