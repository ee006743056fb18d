//! Changes the case of an identifier as serde's `rename_all` does.

use crate::support::text::without_raw_prefix;

/// A longer name is truncated, so the check reports it as different from our name.
pub const MAX_NAME_LEN: usize = 2048;

#[derive(Clone, Copy)]
enum Letter {
    AsWritten,
    Lower,
    Upper,
}

/// A case of serde's `rename_all`.
#[derive(Clone, Copy)]
pub struct SerdeCase {
    /// The byte to insert before each capital letter except the first. It also replaces
    /// underscores.
    separator: Option<u8>,
    first: Letter,
    rest: Letter,
}

impl SerdeCase {
    #[inline]
    pub const fn from_name(name: &str) -> Option<Self> {
        use Letter::{AsWritten, Lower, Upper};

        let (separator, first, rest) = match name.as_bytes() {
            b"lowercase" => (None, Lower, Lower),
            b"UPPERCASE" => (None, Upper, Upper),
            b"PascalCase" => (None, AsWritten, AsWritten),
            b"camelCase" => (None, Lower, AsWritten),
            b"snake_case" => (Some(b'_'), Lower, Lower),
            b"SCREAMING_SNAKE_CASE" => (Some(b'_'), Upper, Upper),
            b"kebab-case" => (Some(b'-'), Lower, Lower),
            b"SCREAMING-KEBAB-CASE" => (Some(b'-'), Upper, Upper),
            _ => return None,
        };
        Some(Self { separator, first, rest })
    }

    /// Writes `identifier` in this case into the buffer `name`, and returns the part that was
    /// written.
    ///
    /// rustc limits the number of calls and loop iterations in one constant, so this makes no calls
    /// for ASCII letters.
    #[inline]
    pub const fn spell<'a>(self, identifier: &str, name: &'a mut [u8; MAX_NAME_LEN]) -> &'a [u8] {
        let (mut unread, mut len) = (without_raw_prefix(identifier).as_bytes(), 0);
        while let (&[byte, ref rest @ ..], true) = (unread, len + 1 < MAX_NAME_LEN) {
            if let (Some(separator), 1..) = (self.separator, len) {
                #[expect(clippy::manual_is_ascii_check, reason = "that would be a call")]
                if matches!(byte, b'A'..=b'Z') || byte >= 0xC0 && starts_with_a_capital(unread) {
                    name[len] = separator;
                    len += 1;
                }
            }
            name[len] = match (byte, self.separator, if len == 0 { self.first } else { self.rest })
            {
                (b'_', Some(separator), _) => separator,
                (b'a'..=b'z', _, Letter::Upper) | (b'A'..=b'Z', _, Letter::Lower) => {
                    byte ^ (b'a' - b'A')
                }
                _ => byte,
            };
            (unread, len) = (rest, len + 1);
        }
        name.split_at(len).0
    }
}

/// A `const fn` cannot call `str::chars`, so this decodes the first character itself.
#[inline]
const fn starts_with_a_capital(text: &[u8]) -> bool {
    let len = text[0].leading_ones() as usize;
    let (mut code, mut read) = ((text[0] & 0x7F >> len) as u32, 1);
    while read < len {
        (code, read) = (code << 6 | (text[read] & 0x3F) as u32, read + 1);
    }
    matches!(char::from_u32(code), Some(character) if character.is_uppercase())
}
