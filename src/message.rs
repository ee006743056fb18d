//! Text put together at compile time, where `format!` is not to be had.

use crate::text::whole_characters;

const CAPACITY: usize = 2048;

/// A compile error in the making. What does not fit is cut off.
pub struct Message {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    /// Starts a message with the name of the type that it is about.
    #[inline]
    pub const fn about(type_name: &str) -> Self {
        let mut message = Self { bytes: [0; CAPACITY], len: 0 };
        message.push("`%`: ", &[type_name]);
        message
    }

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

    #[inline]
    const fn push_byte(&mut self, byte: u8) {
        if self.len < CAPACITY {
            self.bytes[self.len] = byte;
            self.len += 1;
        }
    }

    /// Stops the build. Every caller up to the macro needs `#[track_caller]`, or the error points
    /// into this crate rather than at the user's enum.
    #[inline]
    #[track_caller]
    pub const fn fail(&self) -> ! {
        panic!("{}", whole_characters(self.bytes.split_at(self.len).0))
    }
}
