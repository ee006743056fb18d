//! The `TryFrom` and `Into` extras: conversions by discriminant.

use core::fmt;

use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::message::Message;

/// The error of the `TryFrom` extra: no variant has the discriminant.
///
/// ```
/// # use cyclic_enum::cyclic_enum;
/// cyclic_enum! {
///     #[derive(Clone, Copy, Debug)]
///     enum Quarter: TryFrom<u8> { Q1 = 1, Q2, Q3, Q4 }
/// }
/// let error = Quarter::try_from(5).unwrap_err();
///
/// assert_eq!(error.value(), 5);
/// assert_eq!(error.to_string(), "no Quarter has the discriminant 5");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiscriminantError<T> {
    type_name: &'static str,
    value: T,
}

impl<T: Copy> DiscriminantError<T> {
    /// The number that was to be converted.
    #[inline]
    #[must_use]
    pub fn value(&self) -> T {
        self.value
    }
}

impl<T: fmt::Display> fmt::Display for DiscriminantError<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "no {} has the discriminant {}", self.type_name, self.value)
    }
}

impl<T: fmt::Debug + fmt::Display> core::error::Error for DiscriminantError<T> {}

static_assertions::assert_impl_all!(DiscriminantError<u8>: Send, Sync);

#[diagnostic::on_unimplemented(
    message = "`TryFrom` and `Into` convert by discriminant, and `{Self}` is not an integer type",
    label = "use an integer type, such as `u8` or `i32`"
)]
pub trait Integer: Copy + TryInto<i128> {
    const MIN: i128;
    const MAX: u128;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::cast_possible_wrap, reason = "the least `u128` is zero")]
        impl Integer for $integer {
            const MIN: i128 = <$integer>::MIN as i128;
            const MAX: u128 = <$integer>::MAX as u128;
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Asks `variant_with` for the variant with the discriminant `value`. Discriminants are compared
/// as `i128`, so none is truncated.
#[inline]
pub fn try_from<E: Cyclic, T: Integer>(
    value: T,
    variant_with: impl FnOnce(i128) -> Option<E>,
) -> Result<E, DiscriminantError<T>> {
    let type_name = E::__CYCLIC_TYPE_NAME;
    value.try_into().ok().and_then(variant_with).ok_or(DiscriminantError { type_name, value })
}

/// Stops the build if `value`, the discriminant of the variant at `index`, does not fit in `T`.
#[track_caller]
pub const fn check_into<T: Integer>(plan: &Plan, index: usize, value: i128, integer: &str) {
    if value < T::MIN || value > 0 && value.unsigned_abs() > T::MAX {
        Message::about(plan.type_name)
            .push("`%` has the discriminant ", &[plan.identifier(index)])
            .push_signed(value)
            .push(", which does not fit in `%`; give `Into` a type that holds it", &[integer])
            .fail();
    }
}
