//! Builds a string in a `const fn`, where `format!` is not available. It is mostly used for compile
//! errors.

use super::text::utf8_prefix;

/// A list in a message shows at most this many items, followed by the number of remaining ones.
pub const ITEMS_SHOWN: usize = 12;

/// A string in a fixed-size buffer. Anything beyond `CAPACITY` bytes is dropped.
pub struct Message<const CAPACITY: usize = 2048> {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    /// Starts a compile error with the name of the type that it is about.
    #[inline]
    pub const fn about(type_name: &str) -> Self {
        let mut message = Self::EMPTY;
        message.push("`%`: ", &[type_name]);
        message
    }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    pub const EMPTY: Self = Self { bytes: [0; CAPACITY], len: 0 };

    /// Appends `template`, with each `%` replaced by the next of `arguments`.
    #[inline]
    pub const fn push(&mut self, template: &str, mut arguments: &[&str]) -> &mut Self {
        let mut template = template.as_bytes();
        while let [byte, rest @ ..] = template {
            if let (b'%', [argument, others @ ..]) = (byte, arguments) {
                self.push(argument, &[]);
                arguments = others;
            } else {
                self.push_byte(*byte);
            }
            template = rest;
        }
        self
    }

    #[inline]
    pub const fn push_signed(&mut self, number: i128) -> &mut Self {
        if number < 0 {
            self.push_byte(b'-');
        }
        self.push_unsigned(number.unsigned_abs())
    }

    #[inline]
    pub const fn push_unsigned(&mut self, number: u128) -> &mut Self {
        if number >= 10 {
            self.push_unsigned(number / 10);
        }
        self.push_byte(b'0' + (number % 10) as u8);
        self
    }

    /// Appends " and N more" to a list of `len` items, if it has more than [`ITEMS_SHOWN`].
    #[inline]
    pub const fn count_unshown(&mut self, len: usize) -> &mut Self {
        if len > ITEMS_SHOWN {
            self.push(" and ", &[]).push_unsigned((len - ITEMS_SHOWN) as u128).push(" more", &[]);
        }
        self
    }

    #[inline]
    pub const fn push_byte(&mut self, byte: u8) {
        if self.len < CAPACITY {
            self.bytes[self.len] = byte;
            self.len += 1;
        }
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        utf8_prefix(self.bytes.split_at(self.len).0)
    }

    /// Panics with this message. In a constant, that is a compile error.
    ///
    /// Every function between the generated code and this one needs `#[track_caller]`. Otherwise
    /// the error points into this crate instead of at the user's enum.
    #[inline]
    #[track_caller]
    pub const fn fail(&self) -> ! {
        panic!("{}", self.as_str())
    }
}
