//! The error of `TryFrom`.

use core::fmt;

use crate::cyclic::Cyclic;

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
/// assert_eq!(error.to_string(), "no Quarter has the discriminant 5");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiscriminantError<T> {
    pub(crate) type_name: &'static str,
    pub(crate) value: T,
}

impl<T: Copy> DiscriminantError<T> {
    /// The number that was to be converted.
    ///
    /// ```
    /// cyclic_enum::cyclic_enum! {
    ///     #[derive(Clone, Copy, Debug)]
    ///     enum Switch: TryFrom<u16> { Off, On }
    /// }
    /// assert_eq!(Switch::try_from(256).unwrap_err().value(), 256);
    /// ```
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

/// Turns the result of a search for `value` into that of `TryFrom`.
#[doc(hidden)]
#[inline]
pub fn or_error<E: Cyclic, T>(found: Option<E>, value: T) -> Result<E, DiscriminantError<T>> {
    found.ok_or(DiscriminantError { type_name: E::__CYCLIC_TYPE_NAME, value })
}
