//! A [`Set`] as the bits of a register, for an enum with the extra `Bits`.
//!
//! A set keeps its bits by index, and a register by discriminant. They are moved from one to the other
//! a [`Field`] at a time. The usual enum has one field, which the optimiser reduces to a copy.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::support::integer::Unsigned;

/// If an enum lacks the extra, rustc shows this name and no message of ours, so the name is the hint.
#[doc(hidden)]
pub trait HasTheExtraBits: Cyclic {
    type Register;

    const FIELDS: &'static [Field];
}

/// Some variants that follow each other both by index and by discriminant.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    len: u8,
    index: u8,
    discriminant: u8,
}

/// The fields of an enum of `COUNT` variants.
#[doc(hidden)]
pub struct Fields<const COUNT: usize> {
    fields: [Field; COUNT],
    len: usize,
}

impl<const COUNT: usize> Fields<COUNT> {
    /// `discriminants` is by index, and each is the number of a bit.
    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "all are below 128"
    )]
    pub(crate) const fn new(discriminants: &[i128; COUNT]) -> Self {
        let mut fields = [Field { len: 0, index: 0, discriminant: 0 }; COUNT];
        let (mut len, mut index) = (0, 0);
        while index < COUNT {
            let discriminant = discriminants[index];
            if index == 0 || discriminant != discriminants[index - 1] + 1 {
                fields[len] =
                    Field { len: 0, index: index as u8, discriminant: discriminant as u8 };
                len += 1;
            }
            fields[len - 1].len += 1;
            index += 1;
        }
        Self { fields, len }
    }

    #[must_use]
    pub const fn as_slice(&self) -> &[Field] {
        self.fields.split_at(self.len).0
    }
}

/// For an enum with the extra `Bits<T>`. Bit `n` is the variant with discriminant `n`, whatever the
/// order of the chain.
#[expect(clippy::inline_always, reason = "only then do the fields become constants")]
impl<E: HasTheExtraBits<Register = T>, T: Unsigned> Set<E> {
    /// The number with a bit set for each member.
    ///
    /// ```
    /// # use cyclic_enum::{Set, cyclic_enum, set};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Flag: Bits<u8> { Ready = 0, Error = 3 }
    /// }
    /// assert_eq!(set![Flag::Error].bits(), 0b1000);
    /// ```
    #[inline]
    #[must_use]
    pub fn bits(self) -> T {
        let by_index = T::read(self.bytes.as_ref());
        match E::FIELDS {
            // The spare bits of a set are zero, so one field needs no mask.
            [only] => by_index.shift_left(only.discriminant),
            _ => Self::move_fields(by_index, Towards::Register),
        }
    }

    /// The set with a member for each bit, or `None` if a bit has no variant.
    ///
    /// ```
    /// # use cyclic_enum::{Set, cyclic_enum, set};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Flag: Bits<u8> { Ready = 0, Error = 3 }
    /// }
    /// assert_eq!(Set::from_bits(0b1000), Some(set![Flag::Error]));
    /// assert_eq!(Set::<Flag>::from_bits(0b1010), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn from_bits(bits: T) -> Option<Self> {
        let known = Self::all().bits();
        if bits | known == known { Some(Self::from_bits_truncate(bits)) } else { None }
    }

    /// The set with a member for each bit that has a variant. The other bits are dropped.
    ///
    /// ```
    /// # use cyclic_enum::{Set, cyclic_enum, set};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Flag: Bits<u8> { Ready = 0, Error = 3 }
    /// }
    /// assert_eq!(Set::from_bits_truncate(0b1010), set![Flag::Error]);
    /// ```
    #[inline]
    #[must_use]
    pub fn from_bits_truncate(bits: T) -> Self {
        let mut set = Self::new();
        Self::move_fields(bits, Towards::Set).write(set.bytes.as_mut());
        set
    }

    /// When it optimises for size, rustc unrolls no loop. So the first four fields are written out,
    /// and each becomes a mask and a shift.
    #[inline(always)]
    fn move_fields(bits: T, towards: Towards) -> T {
        let mut moved = Self::move_field(0, bits, towards)
            | Self::move_field(1, bits, towards)
            | Self::move_field(2, bits, towards)
            | Self::move_field(3, bits, towards);
        for number in 4..E::FIELDS.len() {
            moved = moved | Self::move_field(number, bits, towards);
        }
        moved
    }

    #[inline(always)]
    fn move_field(number: usize, bits: T, towards: Towards) -> T {
        let Some(&Field { len, index, discriminant }) = E::FIELDS.get(number) else {
            return T::ZERO;
        };
        match towards {
            Towards::Register => bits.field(index, len).shift_left(discriminant),
            Towards::Set => bits.field(discriminant, len).shift_left(index),
        }
    }
}

#[derive(Clone, Copy)]
enum Towards {
    Register,
    Set,
}

#[cfg(test)]
mod tests {
    use super::{Field, Fields};

    /// No other test would notice a field for each variant, since that is only slow.
    #[test]
    fn neighbours_share_a_field() {
        let field = |len, index, discriminant| Field { len, index, discriminant };
        assert_eq!(
            Fields::new(&[4, 5, 6, 0, 2]).as_slice(),
            [field(3, 0, 4), field(1, 3, 0), field(1, 4, 2)]
        );
    }
}
