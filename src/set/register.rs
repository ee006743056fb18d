//! Converts a [`Set`] to and from an integer such as a hardware register, for the extra `Bits`.
//!
//! A set orders its bits by index, while the register orders them by discriminant. The conversion
//! moves one [`BitField`] at a time. Most enums have a single bit field, which the optimiser
//! reduces to a copy.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::storage::Storage;
use crate::support::doc_examples::flags;
use crate::support::integer::Unsigned;

/// Implemented by the extra `Bits`. If an enum lacks that extra, rustc's error shows only the name
/// of this trait, so the name explains the problem.
#[doc(hidden)]
pub trait HasTheExtraBits: Cyclic {
    type Register;

    const FIELDS: &'static [BitField];
}

/// A group of variants whose bits are consecutive both in a set and in the register.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BitField {
    len: u8,
    index: u8,
    bit: u8,
}

/// The bit fields of an enum with `COUNT` variants.
#[doc(hidden)]
pub struct BitFields<const COUNT: usize> {
    fields: [BitField; COUNT],
    len: usize,
}

impl<const COUNT: usize> BitFields<COUNT> {
    /// `bits` holds the number of each variant's bit in the register, by index.
    #[expect(clippy::cast_possible_truncation, reason = "a register has at most 128 bits")]
    pub(crate) const fn new(bits: &[u8; COUNT]) -> Self {
        let mut fields = [BitField { len: 0, index: 0, bit: 0 }; COUNT];
        let (mut len, mut index) = (0, 0);
        while index < COUNT {
            if index == 0 || bits[index] != bits[index - 1] + 1 {
                fields[len] = BitField { len: 0, index: index as u8, bit: bits[index] };
                len += 1;
            }
            fields[len - 1].len += 1;
            index += 1;
        }
        Self { fields, len }
    }

    #[must_use]
    pub const fn as_slice(&self) -> &[BitField] {
        self.fields.split_at(self.len).0
    }
}

/// These methods need the extra [`Bits<T>`](crate::guide::extras#bitor-and-bits) on the enum. Each
/// variant's bit is determined by its discriminant, not by the chain.
///
/// The methods that use `T` cannot be `const` on stable Rust. Each has a `const` equivalent that
/// uses `u128`.
#[expect(
    clippy::inline_always,
    reason = "once inlined, a register is only as wide as its own type"
)]
impl<E, T: Unsigned, const BYTES: usize> Set<E>
where
    E: HasTheExtraBits<Register = T, __CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    /// Returns an integer in which the bit of each member is set.
    ///
    /// ```
    #[doc = flags!()]
    /// assert_eq!(set![Flag::Error].bits(), 0b1000_u8);
    /// ```
    #[inline]
    #[must_use]
    pub fn bits(self) -> T {
        T::narrow(self.to_u128())
    }

    /// Creates a set from an integer. Returns `None` if a bit is set that belongs to no variant.
    ///
    /// ```
    #[doc = flags!()]
    /// assert_eq!(Set::from_bits(0b1000), Some(set![Flag::Error]));
    /// assert_eq!(Set::<Flag>::from_bits(0b1010), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn from_bits(bits: T) -> Option<Self> {
        Self::from_u128(bits.widen())
    }

    /// Creates a set from an integer, ignoring any bits that belong to no variant.
    ///
    /// To write those bits back later, keep `bits & !Set::all().bits()` separately.
    ///
    /// ```
    #[doc = flags!()]
    /// assert_eq!(Set::from_bits_truncate(0b1010), set![Flag::Error]);
    /// ```
    #[inline]
    #[must_use]
    pub fn from_bits_truncate(bits: T) -> Self {
        Self::from_u128_truncate(bits.widen())
    }

    /// The `const` equivalent of [`bits`](Self::bits). The result always fits in `T`.
    ///
    /// ```
    #[doc = flags!()]
    /// const AT_RESET: u8 = set![Flag::Error].to_u128() as u8;
    /// assert_eq!(AT_RESET, 0b1000);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn to_u128(self) -> u128 {
        let (mut bytes, mut number) = ([0; 16], 0);
        while number < BYTES {
            bytes[number] = self.bytes[number];
            number += 1;
        }
        match E::FIELDS {
            // The unused bits of a set are zero, so a single bit field needs no mask.
            [only] => u128::from_le_bytes(bytes).wrapping_shl(only.bit as u32),
            _ => Self::move_fields(u128::from_le_bytes(bytes), Direction::Register),
        }
    }

    /// The `const` equivalent of [`from_bits`](Self::from_bits).
    ///
    /// ```
    #[doc = flags!()]
    /// const FAULTS: Set<Flag> = Set::from_u128(0b1000).unwrap();
    /// assert_eq!(FAULTS, set![Flag::Error]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn from_u128(bits: u128) -> Option<Self> {
        let known = const { Self::all().to_u128() };
        if bits | known == known { Some(Self::from_u128_truncate(bits)) } else { None }
    }

    /// The `const` equivalent of [`from_bits_truncate`](Self::from_bits_truncate).
    ///
    /// ```
    #[doc = flags!()]
    /// const FAULTS: Set<Flag> = Set::from_u128_truncate(0b1010);
    /// assert_eq!(FAULTS, set![Flag::Error]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn from_u128_truncate(bits: u128) -> Self {
        match Self::move_fields(bits, Direction::Set).to_le_bytes().first_chunk() {
            Some(&bytes) => Self { bytes },
            None => Self::new(),
        }
    }

    /// Moves all bit fields. rustc does not unroll loops when it optimises for size, so the first
    /// four are handled without a loop. Each then compiles to a mask and a shift.
    #[inline(always)]
    const fn move_fields(bits: u128, direction: Direction) -> u128 {
        let mut moved = Self::move_field(0, bits, direction)
            | Self::move_field(1, bits, direction)
            | Self::move_field(2, bits, direction)
            | Self::move_field(3, bits, direction);
        let mut number = 4;
        while number < E::FIELDS.len() {
            moved |= Self::move_field(number, bits, direction);
            number += 1;
        }
        moved
    }

    #[inline(always)]
    const fn move_field(number: usize, bits: u128, direction: Direction) -> u128 {
        if number >= E::FIELDS.len() {
            return 0;
        }
        let BitField { len, index, bit } = E::FIELDS[number];
        let (from, to) = match direction {
            Direction::Register => (index, bit),
            Direction::Set => (bit, index),
        };
        let mask = u128::MAX.wrapping_shr(u128::BITS - len as u32);
        (bits.wrapping_shr(from as u32) & mask).wrapping_shl(to as u32)
    }
}

#[derive(Clone, Copy)]
enum Direction {
    Register,
    Set,
}

#[cfg(test)]
mod tests {
    use super::{BitField, BitFields};

    /// No other test would notice a field for each variant, since that is only slow.
    #[test]
    fn neighbours_share_a_field() {
        let field = |len, index, bit| BitField { len, index, bit };
        assert_eq!(
            BitFields::new(&[4, 5, 6, 0, 2]).as_slice(),
            [field(3, 0, 4), field(1, 3, 0), field(1, 4, 2)]
        );
    }
}
