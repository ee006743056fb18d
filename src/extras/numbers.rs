//! The extras that convert between a variant and its discriminant: `TryFrom`, `From`, `FromRepr`
//! and `Into`.

use core::fmt;

use crate::cyclic::Cyclic;
use crate::support::integer::Integer;

/// Generates the conversions. `Bits` also passes through here, to reuse two errors: one for using
/// the extra in `cyclic_order!`, and one for a missing integer type.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_numbers {
    (
        { $extra:ident $($more:tt)* } $options:tt $type:ident $parent:tt
        { name: $name:ident form: { order $($form:tt)* } $($record:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_backticks!($extra),
            " uses discriminants, but `cyclic_order!` has none; remove the extra, and convert the \
             wrapped enum instead"
        }
    };
    ({ Bits<$integer:ty> } $($for:tt)*) => {
        $crate::__cyclic_bits! { { Bits<$integer> } $($for)* }
    };

    // Without the option `error`, the error is a `DiscriminantError`.
    ({ TryFrom<$integer:ty> } [$($options:tt or: $or:tt error: [])?] $($for:tt)*) => {
        $crate::__cyclic_numbers! {
            { TryFrom<$integer> }
            [
                $($options)? or: []
                error: [$crate::DiscriminantError<$integer> = __cyclic::numbers::error::<Self, _>]
            ]
            $($for)*
        }
    };
    (
        { TryFrom<$integer:ty> }
        [$(($options:expr))? or: $or:tt error: [$error:ty = $function:expr]]
        $type:ident $parent:tt $record:tt
    ) => {
        impl ::core::convert::TryFrom<$integer> for $type {
            type Error = $error;

            #[inline]
            fn try_from(__value: $integer) -> ::core::result::Result<Self, $error> {
                __cyclic::options::own_error(
                    $crate::__cyclic_discriminants!(find __value: $integer, [$($options)?] $record),
                    __value,
                    $function,
                )
            }
        }
    };

    (
        { From<$integer:ty> } [$options:tt or: [$variant:ident] error: $error:tt]
        $type:ident $parent:tt $record:tt
    ) => {
        impl ::core::convert::From<$integer> for $type {
            #[inline]
            fn from(__value: $integer) -> Self {
                ::core::option::Option::unwrap_or(
                    $crate::__cyclic_discriminants!(find __value: $integer, [] $record),
                    $type::$variant {},
                )
            }
        }
    };

    (
        { FromRepr<$integer:ty> } [$($options:tt $($user_code:tt)*)?] $type:ident $parent:tt
        $record:tt
    ) => {
        $crate::__cyclic_numbers! { FromRepr<$integer> for $type [$($options)?] $record $record }
    };
    (
        FromRepr<$integer:ty> for $type:ident $options:tt $record:tt {
            name: $name:ident form: { $tag:ident type: $same:tt vis: [$vis:vis] $($form:tt)* }
            $($rest:tt)*
        }
    ) => {
        const _: () = {
            use $crate::__private::signatures::value;

            impl $type {
                /// Returns the variant with this discriminant, or `None` if there is none.
                #[inline]
                #[must_use]
                $vis const fn from_repr(value: $integer) -> ::core::option::Option<Self> {
                    $crate::__cyclic_discriminants!(find value: $integer, $options $record)
                }
            }
        };
    };

    // With `other`, only the parent gets `From` and `Into`. The kind has no field to hold an
    // unknown number.
    (
        { From<$integer:ty> } [] $type:ident [$parent:ident [$other:ident $field_type:ty]]
        $record:tt
    ) => {
        impl ::core::convert::From<$integer> for $parent {
            #[inline]
            fn from(__value: $integer) -> Self {
                let __kind = $crate::__cyclic_discriminants!(
                    find __value: $integer, [] $record
                );
                __cyclic::other::from_number(__value, __kind, Self::from_kind, $parent::$other)
            }
        }
    };
    (
        { Into<$integer:ty> } $options:tt $type:ident
        [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt
    ) => {
        // This check needs no name, because `impl From<Enum> for u8` already counts as a use.
        const _: () = __cyclic::discriminants::Discriminants::check_into::<$integer>(
            &$crate::__cyclic_discriminants!(list $record),
            ::core::stringify!($integer),
        );

        $crate::__cyclic_numbers! { Into<$integer> for $type unless [$($($other)?)?] }

        $(impl ::core::convert::From<$parent> for $integer {
            #[inline]
            fn from(__value: $parent) -> Self {
                match &__value {
                    $($parent::$other(__value) => {
                        __cyclic::other::from_field::<$integer, _>(__value)
                    })?
                    __value => __cyclic::numbers::truncate::<$integer>(
                        $parent::kind(__value) as __cyclic::i128
                    ),
                }
            }
        })?
    };
    (Into<$integer:ty> for $type:ident unless [$other:ident]) => {};
    (Into<$integer:ty> for $type:ident unless []) => {
        impl ::core::convert::From<$type> for $integer {
            #[inline]
            fn from(__value: $type) -> Self {
                __cyclic::numbers::truncate::<$integer>(__value as __cyclic::i128)
            }
        }
    };

    ({ From $($malformed:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "`From` needs an integer type and a fallback variant for unknown numbers, as \
                      in `From<u8>(or Unknown)`; to get an error instead, use `TryFrom<u8>`; to \
                      keep the number, declare `Unknown(u8) other` in an enum with `as`; to wrap \
                      the number around the chain, call `FIRST.rotate(number)`"
        }
    };
    ({ $extra:ident $($malformed:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($extra), " needs an integer type, as in `",
            ::core::stringify!($extra), "<u8>`"
        }
    };
}

/// The error that an extra such as `TryFrom<u8>` returns if no variant has the given discriminant.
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
    /// Returns the number that could not be converted.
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

#[doc(hidden)]
#[inline]
pub fn error<E: Cyclic, T>(value: T) -> DiscriminantError<T> {
    DiscriminantError { type_name: E::__CYCLIC_TYPE_NAME, value }
}

/// Returns `cast as T`. If generated code did the cast itself and `T` were not an integer, rustc
/// would advise the user to edit our macro.
#[doc(hidden)]
#[inline]
pub fn truncate<T: Integer>(cast: i128) -> T {
    T::truncate(cast)
}
