//! Reads a variant from its name.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserializer, Error, Unexpected, Visitor};

use crate::cyclic::Cyclic;
use crate::parse::error::ParseVariantError;
use crate::support::message::Message;

const CHARACTERS_QUOTED: usize = 64;

/// Room for the longest integer, which is `i128::MIN` with its sign.
type Digits = Message<40>;

/// Reads a name of `E`, and gives the `T` that `parse` makes of it.
pub(super) struct Name<E, T, Parse> {
    parse: Parse,
    /// The variant after `or`.
    pub fallback: Option<T>,
    is_human_readable: bool,
    names: PhantomData<E>,
}

impl<E: Cyclic, T, Parse: FnOnce(&str) -> Result<T, ParseVariantError>> Name<E, T, Parse> {
    pub fn new<'de>(format: &impl Deserializer<'de>, parse: Parse, fallback: Option<T>) -> Self {
        Self { parse, fallback, is_human_readable: format.is_human_readable(), names: PhantomData }
    }

    /// TOML and some other formats hand over `9600` or `true` as it is, even when asked for text. In a
    /// binary format, such a value was never a name: serde's derive writes a variant's position so.
    fn visit_unquoted<Failure: Error>(
        self,
        text: &str,
        found: Unexpected<'_>,
    ) -> Result<T, Failure> {
        if self.is_human_readable {
            self.visit_str(text)
        } else {
            Err(Failure::invalid_type(found, &self))
        }
    }
}

impl<E: Cyclic, T, Parse: FnOnce(&str) -> Result<T, ParseVariantError>> Visitor<'_>
    for Name<E, T, Parse>
{
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let type_name = E::__CYCLIC_TYPE_NAME;
        write!(formatter, "the name of a {type_name}, such as {:?}", E::FIRST.name())
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<T, Failure> {
        (self.parse)(text)
            .or_else(|error| self.fallback.ok_or_else(|| Failure::custom(Refused { error, text })))
    }

    fn visit_bytes<Failure: Error>(mut self, bytes: &[u8]) -> Result<T, Failure> {
        match core::str::from_utf8(bytes) {
            Ok(text) => self.visit_str(text),
            Err(_) => self
                .fallback
                .take()
                .ok_or_else(|| Failure::invalid_value(Unexpected::Bytes(bytes), &self)),
        }
    }

    fn visit_bool<Failure: Error>(self, value: bool) -> Result<T, Failure> {
        self.visit_unquoted(if value { "true" } else { "false" }, Unexpected::Bool(value))
    }

    fn visit_i64<Failure: Error>(self, number: i64) -> Result<T, Failure> {
        self.visit_i128(number.into())
    }

    fn visit_u64<Failure: Error>(self, number: u64) -> Result<T, Failure> {
        self.visit_u128(number.into())
    }

    fn visit_i128<Failure: Error>(self, number: i128) -> Result<T, Failure> {
        self.visit_unquoted(
            { Digits::EMPTY }.push_signed(number).as_str(),
            Unexpected::Other("an integer"),
        )
    }

    fn visit_u128<Failure: Error>(self, number: u128) -> Result<T, Failure> {
        self.visit_unquoted(
            { Digits::EMPTY }.push_unsigned(number).as_str(),
            Unexpected::Other("an integer"),
        )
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
