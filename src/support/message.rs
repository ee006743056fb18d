//! Builds a text, usually that of a compile error. A `const fn` cannot call `format!`.

use super::text::utf8_prefix;

/// A list in a message shows this many items, and then counts the rest.
pub const ITEMS_SHOWN: usize = 12;

/// A text in a buffer of fixed size. Anything past `CAPACITY` bytes is cut off.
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

    /// Ends a list of `len` items, of which only the first [`ITEMS_SHOWN`] were pushed.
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

    /// Stops the build with this message.
    ///
    /// Every function between the macro's output and this one needs `#[track_caller]`. Otherwise
    /// the error points into this crate, and not at the user's enum.
    #[inline]
    #[track_caller]
    pub const fn fail(&self) -> ! {
        panic!("{}", self.as_str())
    }
}
