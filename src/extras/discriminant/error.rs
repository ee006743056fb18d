//! The `TryFrom` and `Into` extras: conversions by discriminant.

use core::fmt;

use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::message::Message;
use crate::support::text::contains_word;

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
    label = "use an integer type, such as `u8` or `i32`",
    note = "to convert by name, write `TryFrom<&str>` or `Into<&'static str>`, spelled just so"
)]
pub trait Integer: Copy + TryInto<i128> + TryInto<u128> {
    const MIN: i128;
    const MAX: u128;

    fn truncate(cast: i128) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::cast_possible_wrap, reason = "the least `u128` is zero")]
        impl Integer for $integer {
            const MIN: i128 = <$integer>::MIN as i128;
            const MAX: u128 = <$integer>::MAX as u128;

            #[inline]
            #[allow(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "as named")]
            fn truncate(cast: i128) -> Self {
                cast as Self
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Whether the discriminants of `E` are `u128`s, given the text of each of its attributes.
///
/// The macro casts every discriminant to `i128`, which keeps the value of any type but `u128`. No
/// cast can tell a large `u128` from a negative `i128`, so this has to read the `repr`.
#[must_use]
#[track_caller]
pub const fn is_u128<E: Cyclic>(mut attributes: &[&str]) -> bool {
    if size_of::<core::mem::Discriminant<E>>() < size_of::<u128>() {
        return false;
    }
    let (mut unsigned, mut signed) = (false, false);
    while let [attribute, rest @ ..] = attributes {
        if contains_word(attribute, "repr") && !contains_word(attribute, "doc") {
            unsigned |= contains_word(attribute, "u128");
            signed |= contains_word(attribute, "i128");
        }
        attributes = rest;
    }
    if unsigned == signed {
        Message::about(E::__CYCLIC_TYPE_NAME)
            .push(
                "to convert 128-bit discriminants, the macro must know their sign; \
                 write either `#[repr(u128)]` or `#[repr(i128)]` on the enum, and not both",
                &[],
            )
            .fail();
    }
    unsigned
}

/// Asks `variant_with` for the variant whose discriminant, cast to `i128`, stands for `value`.
#[inline]
#[expect(clippy::cast_possible_wrap, reason = "a large `u128` discriminant wraps in the same way")]
pub fn try_from<E: Cyclic, T: Integer>(
    value: T,
    is_u128: bool,
    variant_with: impl FnOnce(i128) -> Option<E>,
) -> Result<E, DiscriminantError<T>> {
    let cast = if is_u128 {
        value.try_into().ok().map(|value: u128| value as i128)
    } else {
        value.try_into().ok()
    };
    cast.and_then(variant_with).ok_or(DiscriminantError { type_name: E::__CYCLIC_TYPE_NAME, value })
}

/// Does what `cast as T` does. If the macro cast for itself, then for a `T` that is no integer, rustc
/// would advise the user to edit the macro.
#[inline]
#[must_use]
pub fn truncate<T: Integer>(cast: i128) -> T {
    T::truncate(cast)
}

/// Stops the build if the discriminant of the variant at `index` does not fit in `T`. `cast` is that
/// discriminant, cast to `i128`.
#[track_caller]
#[expect(clippy::cast_sign_loss, reason = "this undoes the cast of a `u128`")]
pub const fn check_into<T: Integer>(
    plan: &Plan,
    index: usize,
    cast: i128,
    is_u128: bool,
    integer: &str,
) {
    let is_negative = cast < 0 && !is_u128;
    if is_negative && cast >= T::MIN || !is_negative && cast as u128 <= T::MAX {
        return;
    }
    let mut message = Message::about(plan.type_name);
    message.push("`%` has the discriminant ", &[plan.identifier(index)]);
    if is_negative { message.push_signed(cast) } else { message.push_unsigned(cast as u128) }
        .push(", which does not fit in `%`; give `Into` a type that holds it", &[integer])
        .fail()
}
