//! Traits for the integer type in an extra such as `Into<u8>`. There are three, so that each kind
//! of extra has its own error for a type that is not an integer.

#[diagnostic::on_unimplemented(
    message = "this extra converts discriminants, but `{Self}` is not an integer type",
    label = "use an integer type, such as `u8` or `i32`",
    note = "to convert to or from a string, write exactly `FromStr`, `TryFrom<&str>` or \
            `Into<&'static str>`"
)]
pub trait Integer: Copy {
    const MIN: i128;
    const MAX: u128;

    /// Returns `number as Self`.
    fn truncate(number: i128) -> Self;
}

#[diagnostic::on_unimplemented(
    message = "`Bits` needs an unsigned integer type, but `{Self}` is not one",
    label = "use a type such as `u8` or `u32`"
)]
pub trait Unsigned: Copy {
    const BITS: u32;

    fn widen(self) -> u128;

    /// Returns `number as Self`, dropping the high bits.
    fn narrow(number: u128) -> Self;
}

#[diagnostic::on_unimplemented(
    message = "`Add` takes a number of steps, but `{Self}` is not an integer type",
    label = "use an integer type, such as `i32`"
)]
pub trait Steps: Copy {
    /// Converts a number of steps to `isize`. If the number does not fit, it is first reduced
    /// modulo `len`, which leads to the same variant on a chain of that length.
    fn reduce_for_len(self, len: usize) -> isize;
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

        #[diagnostic::do_not_recommend]
        #[allow(
            clippy::cast_possible_truncation,
            reason = "a type that is too wide for an `isize` holds `len`"
        )]
        #[allow(clippy::cast_possible_wrap, reason = "there are at most 4,096 variants")]
        impl Steps for $integer {
            // Dividing only on overflow means that most integer types link no division routine for
            // this.
            #[inline]
            fn reduce_for_len(self, len: usize) -> isize {
                match isize::try_from(self) {
                    Ok(steps) => steps,
                    Err(_) => self.checked_rem(len as Self).unwrap_or(0) as isize,
                }
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unsigned {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::cast_possible_truncation, clippy::cast_lossless, reason = "as `as` does")]
        impl Unsigned for $integer {
            const BITS: u32 = Self::BITS;

            #[inline]
            fn widen(self) -> u128 {
                self as u128
            }

            #[inline]
            fn narrow(number: u128) -> Self {
                number as Self
            }
        }
    )*};
}
unsigned!(u8 u16 u32 u64 u128 usize);
