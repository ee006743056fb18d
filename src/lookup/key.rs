//! Converts every type of key to one type, so that the search is written only once.

#![expect(clippy::inline_always, reason = "once inlined, a key is only as wide as its own type")]

use core::marker::PhantomData;

use crate::support::hash;
use crate::support::text;

/// A pair `(a, b)` of small integers is treated as the single number `a * ROW + b`.
const ROW: i128 = 16;

#[derive(Clone, Copy)]
pub enum Key<'a> {
    Unsigned(u128),
    Signed(i128),
    Character(char),
    Text(&'a str),
    /// Two integers of up to 64 bits each.
    Pair(i128, i128),
}

impl Key<'_> {
    /// Returns the key as a number, or `None` for a string. A `u128` above `i128::MAX` becomes
    /// negative, but remains distinct from other keys.
    #[inline(always)]
    #[expect(clippy::cast_possible_wrap, reason = "only the bits matter")]
    pub(super) const fn number(self) -> Option<i128> {
        match self {
            Self::Unsigned(number) => Some(number as i128),
            Self::Signed(number) => Some(number),
            Self::Character(character) => Some(character as i128),
            Self::Pair(first, second) => Some(first * ROW + second),
            Self::Text(_) => None,
        }
    }

    /// Returns [`number`](Self::number), or `None` if another key could have the same number. That
    /// is the case for a pair whose second integer has a magnitude of `ROW / 2` or more.
    #[inline]
    pub(super) const fn unique_number(self) -> Option<i128> {
        match self {
            Self::Pair(_, second) if second.abs() >= ROW / 2 => None,
            _ => self.number(),
        }
    }

    #[inline(always)]
    #[expect(clippy::cast_sign_loss, reason = "only the bits matter")]
    pub(super) const fn hash(self, seed: u32) -> u32 {
        hash::finish(match self {
            Self::Unsigned(number) => hash::of_number(seed, number),
            Self::Signed(number) => hash::of_number(seed, number as u128),
            Self::Character(character) => hash::of_number(seed, character as u128),
            Self::Pair(first, second) => hash::of_number(seed, (first << 64 ^ second) as u128),
            Self::Text(text) => hash::mix(hash::mix(0, seed), text::hash(text.as_bytes())),
        })
    }

    /// Compares two keys. A `const fn` cannot use `==` on them.
    #[inline(always)]
    #[must_use]
    pub const fn is(self, other: Key<'_>) -> bool {
        match (self, other) {
            (Key::Unsigned(one), Key::Unsigned(other)) => one == other,
            (Key::Signed(one), Key::Signed(other)) => one == other,
            (Key::Character(one), Key::Character(other)) => one == other,
            (Key::Text(one), Key::Text(other)) => text::same(one.as_bytes(), other.as_bytes()),
            (Key::Pair(a, b), Key::Pair(c, d)) => a == c && b == d,
            _ => false,
        }
    }
}

/// Returns an array for the macro to fill. If generated code created the array itself, clippy would
/// warn the user about its size.
#[must_use]
pub const fn blank_keys<'a, const COUNT: usize>() -> [Key<'a>; COUNT] {
    [Key::Unsigned(0); COUNT]
}

/// A type that `lookup!` can search by.
///
/// A `const fn` cannot call trait methods. So this trait provides a constant, the converter, which
/// has an inherent `const fn` that creates the `Key`.
#[diagnostic::on_unimplemented(
    message = "`lookup!` cannot search by `{Self}`",
    label = "a key must be an integer, a `char`, a `&str`, or a pair of one integer type of up to \
             64 bits"
)]
pub trait KeyType {
    type Converter;
    const CONVERTER: Self::Converter;
}

pub struct Converter<K: ?Sized>(PhantomData<K>);

/// Implemented by the return type of the user's method if it matches the parameter type `K`. This
/// trait provides the error message for a mismatch.
#[diagnostic::on_unimplemented(
    message = "the method that `lookup!` searches returns `{Self}`, but the parameter has a \
               different type",
    label = "give the parameter the type `{Self}`"
)]
pub trait Returned<K: ?Sized>: KeyType {}

#[expect(clippy::unused_self, reason = "with a method, a wrong key type gives only one error")]
impl<K: ?Sized> Converter<K> {
    /// Checks that the user's method returned the type `K`, and returns the converter for that
    /// type.
    #[inline(always)]
    pub const fn accepting<R: Returned<K>>(self, _: &R) -> R::Converter {
        R::CONVERTER
    }
}

#[diagnostic::do_not_recommend]
impl<K: ?Sized, R: KeyType<Converter = Converter<K>>> Returned<K> for R {}

#[diagnostic::do_not_recommend]
impl KeyType for &str {
    type Converter = Converter<str>;
    const CONVERTER: Converter<str> = Converter(PhantomData);
}

#[expect(clippy::unused_self, reason = "with a method, a wrong key type gives only one error")]
impl Converter<str> {
    #[inline(always)]
    pub const fn key(self, text: &str) -> Key<'_> {
        Key::Text(text)
    }
}

macro_rules! key_types {
    ($($($type:ty),* => |$value:pat_param| $key:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl KeyType for $type {
            type Converter = Converter<Self>;
            const CONVERTER: Converter<Self> = Converter(PhantomData);
        }

        impl Converter<$type> {
            #[inline(always)]
            pub const fn key(self, $value: $type) -> Key<'static> {
                $key
            }
        }
    )*)*};
}

key_types! {
    u8, u16, u32, u64, u128, usize => |number| Key::Unsigned(number as _);
    i8, i16, i32, i64, i128, isize => |number| Key::Signed(number as _);
    char => |character| Key::Character(character);
    (u8, u8), (u16, u16), (u32, u32), (u64, u64), (usize, usize),
    (i8, i8), (i16, i16), (i32, i32), (i64, i64), (isize, isize)
        => |(first, second)| Key::Pair(first as _, second as _);
}
