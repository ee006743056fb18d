//! What generic code needs to know of the integer type that the user gives to an extra.

use core::ops::BitOr;

#[diagnostic::on_unimplemented(
    message = "this extra converts by discriminant, and `{Self}` is not an integer type",
    label = "use an integer type, such as `u8` or `i32`",
    note = "to convert by name, write `TryFrom<&str>` or `Into<&'static str>`, spelled just so"
)]
pub trait Integer: Copy {
    const MIN: i128;
    const MAX: u128;

    /// Does what `number as Self` does.
    fn truncate(number: i128) -> Self;
}

#[diagnostic::on_unimplemented(
    message = "`Bits` needs an unsigned integer type, and `{Self}` is not one",
    label = "use a type such as `u8` or `u32`"
)]
pub trait Unsigned: Copy + Eq + BitOr<Output = Self> {
    const BITS: u32;
    const ZERO: Self;

    /// Reads a number from its low bytes, the least significant first.
    fn read(bytes: &[u8]) -> Self;

    /// Writes the low bytes, as [`read`](Self::read) takes them.
    fn write(self, bytes: &mut [u8]);

    /// The `len` bits from `start` upwards, as a number. `len` is not zero.
    #[must_use]
    fn field(self, start: u8, len: u8) -> Self;

    #[must_use]
    fn shift_left(self, places: u8) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "as `as` does")]
        #[allow(clippy::cast_possible_wrap, reason = "the least `u128` is zero")]
        impl Integer for $integer {
            const MIN: i128 = <$integer>::MIN as i128;
            const MAX: u128 = <$integer>::MAX as u128;

            #[inline]
            fn truncate(number: i128) -> Self {
                number as Self
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unsigned {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Unsigned for $integer {
            const BITS: u32 = Self::BITS;
            const ZERO: Self = 0;

            #[inline]
            fn read(bytes: &[u8]) -> Self {
                let mut all = [0; size_of::<Self>()];
                if let Some(low) = all.get_mut(..bytes.len()) {
                    low.copy_from_slice(bytes);
                }
                Self::from_le_bytes(all)
            }

            #[inline]
            fn write(self, bytes: &mut [u8]) {
                if let Some(low) = self.to_le_bytes().get(..bytes.len()) {
                    bytes.copy_from_slice(low);
                }
            }

            #[inline]
            fn field(self, start: u8, len: u8) -> Self {
                self.wrapping_shr(start.into()) & Self::MAX.wrapping_shr(Self::BITS - u32::from(len))
            }

            #[inline]
            fn shift_left(self, places: u8) -> Self {
                self.wrapping_shl(places.into())
            }
        }
    )*};
}
unsigned!(u8 u16 u32 u64 u128 usize);
