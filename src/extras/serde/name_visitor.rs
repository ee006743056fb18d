//! Deserializes a variant from its name.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserializer, Error, Unexpected, Visitor};

use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::parse::error::ParseVariantError;
use crate::support::message::Message;
use crate::support::text::without_raw_prefix;

const CHARACTERS_QUOTED: usize = 64;

/// A buffer that fits the longest integer, which is `i128::MIN`.
type Digits = Message<40>;

/// What to do with a string that matches no name.
pub(super) enum Unknown<T> {
    IsError,
    /// Return the variant after `or`.
    Becomes(T),
    /// Call this function, which puts the string in the field of `other`.
    IsKept(fn(&str) -> T),
}

/// A visitor that reads a name of `E`, and converts it to a `T` with `parse`.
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

    /// Asks the deserializer for a string. If unknown strings are accepted, this calls
    /// `deserialize_string`, because ciborium's `deserialize_str` rejects long strings.
    pub fn deserialize<'de, D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        match self.unknown {
            Unknown::IsError => deserializer.deserialize_str(self),
            Unknown::Becomes(_) | Unknown::IsKept(_) => deserializer.deserialize_string(self),
        }
    }

    /// Handles an integer or a boolean. TOML and some other formats pass `9600` or `true` with its
    /// own type, even if a string was requested. `text` is that value converted to a string.
    ///
    /// The value is rejected in two cases:
    ///
    /// - The format is binary. There, an integer is a position that serde's derive has written.
    /// - The value would go into the field of `other`. That field must hold the original input,
    ///   which is lost by now: `0x10` arrives as 16.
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

/// A parse error, together with the string that caused it.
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
