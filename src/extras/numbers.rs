//! The extras that convert between a variant and its discriminant.
//!
//! The macro casts every discriminant to `i128`, which keeps the value of any type but `u128`. Such a
//! number is called a *cast* here.

use core::fmt;

use super::options::{ERROR, OR, Takes};
use crate::attributes::text::Keys;
use crate::attributes::{Attribute, find};
use crate::cyclic::Cyclic;
use crate::plan::Plan;
use crate::support::integer::Integer;
use crate::support::message::Message;

#[doc(hidden)]
pub const TRY_FROM: Takes = Takes { extra: "`TryFrom`", groups: &[&["on_chain"], &[ERROR]] };
#[doc(hidden)]
pub const FROM: Takes = Takes { extra: "`From`", groups: &[&[OR]] };
#[doc(hidden)]
pub const FROM_REPR: Takes = Takes { extra: "`FromRepr`", groups: &[&["on_chain"]] };

/// `Bits` comes here first, since it too needs discriminants and an integer type.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_numbers {
    (
        { $extra:ident $($more:tt)* } $type:ident $whole:tt
        { name: $name:ident form: { order $($form:tt)* } $($record:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " goes by discriminant, and `cyclic_order!` has none; ",
            "remove it, and use the wrapped enum instead"
        }
    };
    ({ Bits<$integer:ty> $($options:tt)? } $($for:tt)*) => {
        $crate::__cyclic_bits! { { Bits<$integer> $($options)? } $($for)* }
    };

    ({ TryFrom<$integer:ty> $($options:tt)? } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_options! {
            [$($options)?] takes: (__cyclic::numbers::TRY_FROM)
            then: __cyclic_numbers { TryFrom<$integer> $type $record }
        }
    };
    (options: $options:tt or: $or:tt error: [] TryFrom<$integer:ty> $type:ident $record:tt) => {
        $crate::__cyclic_numbers! {
            options: $options or: $or error: [$crate::DiscriminantError<$integer> = __cyclic::numbers::error::<Self, _>]
            TryFrom<$integer> $type $record
        }
    };
    (
        options: $options:tt or: $or:tt error: [$error:ty = $function:expr]
        TryFrom<$integer:ty> $type:ident $record:tt
    ) => {
        impl ::core::convert::TryFrom<$integer> for $type {
            type Error = $error;

            #[inline]
            fn try_from(__value: $integer) -> ::core::result::Result<Self, $error> {
                __cyclic::options::own_error(
                    $crate::__cyclic_discriminants!(find __value: $integer, $options $record),
                    __value,
                    $function,
                )
            }
        }
    };

    ({ From<$integer:ty> $options:tt } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_options! {
            [$options] takes: (__cyclic::numbers::FROM) then: __cyclic_numbers { From<$integer> $type $record }
        }
    };
    (options: $options:tt or: [$variant:ident] error: $error:tt From<$integer:ty> $type:ident $record:tt) => {
        impl ::core::convert::From<$integer> for $type {
            #[inline]
            fn from(__value: $integer) -> Self {
                ::core::option::Option::unwrap_or(
                    $crate::__cyclic_discriminants!(find __value: $integer, $options $record),
                    $type::$variant {},
                )
            }
        }
    };
    (options: $options:tt or: [] error: $error:tt From<$integer:ty> $type:ident $record:tt) => {
        $crate::__cyclic_numbers! { { From } $type [] $record }
    };

    ({ FromRepr<$integer:ty> $($options:tt)? } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_options! {
            [$($options)?] takes: (__cyclic::numbers::FROM_REPR)
            then: __cyclic_numbers { FromRepr<$integer> $record $record }
        }
    };
    (
        options: $options:tt or: $or:tt error: $error:tt FromRepr<$integer:ty> $record:tt
        { name: $name:ident form: { $tag:ident type: $type:ident vis: [$vis:vis] $($form:tt)* } $($rest:tt)* }
    ) => {
        const _: () = {
            use $crate::__private::signatures::value;

            impl $type {
                /// The variant with this discriminant, if there is one.
                #[inline]
                #[must_use]
                $vis const fn from_repr(value: $integer) -> ::core::option::Option<Self> {
                    $crate::__cyclic_discriminants!(find value: $integer, $options $record)
                }
            }
        };
    };

    // The kind of an enum with `other` has no number for that variant, so it gets neither `From` nor `Into`.
    ({ From<$integer:ty> } $type:ident [$whole:ident [$other:ident $kept:ty]] $record:tt) => {
        impl ::core::convert::From<$integer> for $whole {
            #[inline]
            fn from(__value: $integer) -> Self {
                let __kind = $crate::__cyclic_discriminants!(
                    find __value: $integer, (__cyclic::options::Options(&[])) $record
                );
                __cyclic::other::from_number(__value, __kind, Self::from_kind, $whole::$other)
            }
        }
    };
    ({ Into<$integer:ty> } $type:ident [$($whole:ident [$($other:ident $kept:ty)?])?] $record:tt) => {
        const _: () = __cyclic::numbers::Discriminants::check_into::<$integer>(
            &$crate::__cyclic_discriminants!(list $record),
            ::core::stringify!($integer),
        );

        $crate::__cyclic_numbers! { Into<$integer> for $type unless [$($($other)?)?] }

        $(impl ::core::convert::From<$whole> for $integer {
            #[inline]
            fn from(__value: $whole) -> Self {
                match &__value {
                    $($whole::$other(__value) => __cyclic::other::from_field::<$integer, _>(__value),)?
                    __value => __cyclic::numbers::truncate::<$integer>($whole::kind(__value) as __cyclic::i128),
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

    ({ From $($malformed:tt)* } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "`From` needs an integer type, and a variant for the numbers that have none, as in \
                    `From<u8>(or Unknown)`; to keep such a number, declare `Unknown(u8) other` in an enum with \
                    `as`; for an error in its place, write `TryFrom<u8>`; and to wrap any number around the chain, \
                    call `FIRST.rotate(number)`"
        }
    };
    ({ Into<$integer:ty> $options:tt } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_error! { $record: "`Into` takes no options; remove the parentheses" }
    };
    ({ $extra:ident $($malformed:tt)* } $type:ident $whole:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_code!($extra), " needs an integer type, as in `",
            ::core::stringify!($extra), "<u8>`"
        }
    };
}

/// Writes an expression that will `find` the variant with a discriminant, as an `Option`, `list` the
/// `Discriminants`, tell whether any `are_written`, or `cast` each variant, by index. A `const fn` cannot cast
/// a generic type, so the macro has to.
///
/// ```text
/// find value: u8, (Options(&["on_chain"])) { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_discriminants {
    (
        find $value:ident: $integer:ty, (__cyclic::options::Options(&[])) {
            name: $name:ident form: { $tag:ident type: $type:ident $($form:tt)* }
            header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($record:tt)*
        }
    ) => {
        'found: {
            let __cyclic_cast = $value as __cyclic::i128;
            let __cyclic_is_u128 = const {
                __cyclic::numbers::is_u128::<$type>($crate::__cyclic_attributes!($on_type))
            };
            // The optimiser turns these tests into the same code as a `match`.
            if __cyclic::numbers::is_comparable::<$integer>(__cyclic_cast, __cyclic_is_u128) {
                $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                    if __cyclic_cast == ($type::$variant {} as __cyclic::i128) {
                        break 'found ::core::option::Option::Some($type::$variant {});
                    }
                } })*
            }
            ::core::option::Option::None
        }
    };
    (find $value:ident: $integer:ty, $options:tt $record:tt) => {
        match $crate::__cyclic_discriminants!(find $value: $integer, (__cyclic::options::Options(&[])) $record) {
            ::core::option::Option::Some(__value)
                if const { $options.has("on_chain") } && !__value.__cyclic_position().on_chain() =>
                    ::core::option::Option::None,
            __value => __value,
        }
    };
    (
        list {
            name: $name:ident form: { $tag:ident type: $type:ident $($form:tt)* }
            header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
            $($record:tt)*
        }
    ) => {
        __cyclic::numbers::Discriminants {
            plan: __CYCLIC_PLAN,
            casts: $crate::__cyclic_discriminants!(cast $type),
            is_u128: __cyclic::numbers::is_u128::<$type>($crate::__cyclic_attributes!($on_type)),
        }
    };
    (
        are_written {
            name: $name:ident form: $form:tt header: $header:tt variants: $variants:tt gates: $gates:tt
            attributes: $attributes:tt shape: { discriminants: [$([])*] $($shape:tt)* } $($record:tt)*
        }
    ) => {
        false
    };
    (are_written $record:tt) => {
        true
    };
    (cast $type:ty) => {{
        let (mut __cyclic_casts, mut __index) = ([0; __CYCLIC_PLAN.count], 0);
        while let ::core::option::Option::Some(__value) = __cyclic::listed_at::<$type>(__index) {
            __cyclic_casts[__index] = __value as __cyclic::i128;
            __index += 1;
        }
        __cyclic_casts
    }};
}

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

#[doc(hidden)]
#[inline]
pub fn error<E: Cyclic, T>(value: T) -> DiscriminantError<T> {
    DiscriminantError { type_name: E::__CYCLIC_TYPE_NAME, value }
}

/// Whether the discriminants of `E` are `u128`s. No cast can tell a large `u128` from a negative `i128`,
/// so this has to read the `repr`.
#[doc(hidden)]
#[track_caller]
pub const fn is_u128<E: Cyclic>(attributes: &[Attribute]) -> bool {
    if size_of::<core::mem::Discriminant<E>>() < size_of::<u128>() {
        return false;
    }
    let is_unsigned = find(attributes, "repr", Keys::Among(&["u128"])).is_some();
    if is_unsigned == find(attributes, "repr", Keys::Among(&["i128"])).is_some() {
        let error = "to convert 128-bit discriminants, the macro must know their sign; \
                     write either `#[repr(u128)]` or `#[repr(i128)]` on the enum, and not both";
        Message::about(E::__CYCLIC_PLAN.written_name).push(error, &[]).fail();
    }
    is_unsigned
}

/// Whether the cast of a `T` can be compared with those of the discriminants. A negative cast stands
/// for a negative number or for a large `u128`, and both sides must mean the same by it.
#[doc(hidden)]
#[inline]
pub const fn is_comparable<T: Integer>(cast: i128, is_u128: bool) -> bool {
    cast >= 0 || (T::MIN == 0) == is_u128
}

/// Does what `cast as T` does. If the macro cast for itself, then for a `T` that is no integer, rustc
/// would advise the user to edit the macro.
#[doc(hidden)]
#[inline]
pub fn truncate<T: Integer>(cast: i128) -> T {
    T::truncate(cast)
}

/// The discriminants of an enum, for the checks that `Into` and `Bits` make at compile time.
#[doc(hidden)]
pub struct Discriminants<const COUNT: usize> {
    pub plan: &'static Plan,
    /// The cast of each variant, by index.
    pub casts: [i128; COUNT],
    pub is_u128: bool,
}

#[expect(clippy::cast_sign_loss, reason = "this undoes the cast of a `u128`")]
impl<const COUNT: usize> Discriminants<COUNT> {
    /// Stops the build if a discriminant does not fit in `T`, which the user wrote as `integer`. It skips
    /// `other`, which converts to its field.
    #[track_caller]
    pub const fn check_into<T: Integer>(&self, integer: &str) {
        let mut index = 0;
        while index < COUNT {
            let fits = match self.unsigned(index) {
                Some(number) => number <= T::MAX,
                None => self.casts[index] >= T::MIN,
            };
            if !fits && index != self.plan.other {
                self.refuse(
                    index,
                    ", which does not fit in `%`; give `Into` a type that holds it",
                    integer,
                );
            }
            index += 1;
        }
    }

    /// The discriminant of the variant with this index, unless it is negative.
    pub(super) const fn unsigned(&self, index: usize) -> Option<u128> {
        if self.casts[index] >= 0 || self.is_u128 { Some(self.casts[index] as u128) } else { None }
    }

    /// Stops the build with the discriminant of one variant, and then `cure`, which may name `integer`.
    #[track_caller]
    pub(super) const fn refuse(&self, index: usize, cure: &str, integer: &str) -> ! {
        let mut message = Message::about(self.plan.written_name);
        message.push("`%` has the discriminant ", &[self.plan.identifier(index)]);
        match self.unsigned(index) {
            Some(number) => message.push_unsigned(number),
            None => message.push_signed(self.casts[index]),
        };
        message.push(cure, &[integer]).fail()
    }
}
