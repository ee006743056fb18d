//! Reads a variant from its name.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserializer, Error, Unexpected, Visitor};

use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::parse::error::ParseVariantError;
use crate::support::message::Message;
use crate::support::text::without_raw_prefix;

const CHARACTERS_QUOTED: usize = 64;

/// Room for the longest integer, which is `i128::MIN` with its sign.
type Digits = Message<40>;

/// What happens to a text that is no name.
pub(super) enum Unknown<T> {
    IsError,
    /// This is the variant after `or`.
    Becomes(T),
    /// This puts it in the field of `other`.
    IsKept(fn(&str) -> T),
}

/// Reads a name of `E`, and gives the `T` that `parse` makes of it.
pub(super) struct NameVisitor<E, T, Parse> {
    parse: Parse,
    pub unknown: Unknown<T>,
    is_human_readable: bool,
    names: PhantomData<E>,
}

impl<E: Cyclic, T, Parse: Fn(&str) -> Result<T, ParseVariantError>> NameVisitor<E, T, Parse> {
    pub fn new<'de>(format: &impl Deserializer<'de>, parse: Parse, unknown: Unknown<T>) -> Self {
        Self { parse, unknown, is_human_readable: format.is_human_readable(), names: PhantomData }
    }

    /// An unknown text may have any length, and ciborium gives a long one only if asked for a string.
    pub fn deserialize<'de, D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        match self.unknown {
            Unknown::IsError => deserializer.deserialize_str(self),
            Unknown::Becomes(_) | Unknown::IsKept(_) => deserializer.deserialize_string(self),
        }
    }

    /// TOML and some other formats hand over `9600` or `true` as it is, even when asked for text. In a
    /// binary format, such a value was never a name: serde's derive writes a variant's position so.
    ///
    /// The field of `other` never gets it, because it is not what was written: `0x10` arrives as 16.
    fn visit_unquoted<Failure: Error>(
        self,
        text: &str,
        found: Unexpected<'_>,
    ) -> Result<T, Failure> {
        let would_be_kept =
            matches!(self.unknown, Unknown::IsKept(_)) && (self.parse)(text).is_err();
        if self.is_human_readable && !would_be_kept {
            self.visit_str(text)
        } else {
            Err(Failure::invalid_type(found, &self))
        }
    }
}

impl<E: Cyclic, T, Parse: Fn(&str) -> Result<T, ParseVariantError>> Visitor<'_>
    for NameVisitor<E, T, Parse>
{
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (is_parent, example) = (matches!(self.unknown, Unknown::IsKept(_)), E::FIRST.name());
        let parent_name = const { without_raw_prefix(E::__CYCLIC_PLAN.type_name) };
        let type_name = if is_parent { parent_name } else { E::__CYCLIC_TYPE_NAME };
        let is_no_word =
            |name: &&str| matches!(name.as_bytes(), [b'0'..=b'9' | b'-', ..] | b"true" | b"false");
        let may_need_quotes = is_parent || TablesOf::<E>::TEXTS.iter().any(is_no_word);
        let quotes = if may_need_quotes { " in quotes" } else { "" };
        write!(formatter, "the name of a {type_name}{quotes}, such as {example:?}")
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<T, Failure> {
        match ((self.parse)(text), self.unknown) {
            (Ok(value), _) | (_, Unknown::Becomes(value)) => Ok(value),
            (_, Unknown::IsKept(keep)) => Ok(keep(text)),
            (Err(error), Unknown::IsError) => Err(Failure::custom(QuotedError { error, text })),
        }
    }

    fn visit_bytes<Failure: Error>(self, bytes: &[u8]) -> Result<T, Failure> {
        match core::str::from_utf8(bytes) {
            Ok(text) => self.visit_str(text),
            Err(_) => match self.unknown {
                Unknown::Becomes(fallback) => Ok(fallback),
                _ => Err(Failure::invalid_value(Unexpected::Bytes(bytes), &self)),
            },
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
struct QuotedError<'a> {
    error: ParseVariantError,
    text: &'a str,
}

impl fmt::Display for QuotedError<'_> {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quoted, ellipsis) = match self.text.char_indices().nth(CHARACTERS_QUOTED) {
            Some((end, _)) => (&self.text[..end], "..."),
            None => (self.text, ""),
        };
        self.error.write(formatter, &format_args!(" {quoted:?}{ellipsis}"))
    }
}
