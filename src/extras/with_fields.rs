//! The extras of an enum with fields. Most go to its kind unchanged. Those here serve the whole too, or
//! under `other` the whole alone, and are thin layers over the kind.

use core::fmt;

use super::options::{STRICTNESS, Takes};
use crate::cyclic::parsers::Parser;
use crate::support::integer::Integer;

/// No text is an error, so there is no use for `or` and `error`. Under `on_chain`, the field would hold the
/// name of a detached variant, and become that variant once it was stored and loaded.
pub const FROM_STR: Takes = Takes { extra: "`FromStr` beside `other`", groups: &[STRICTNESS] };

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extra_with_fields {
    ($extra:tt $type:ident [] $record:tt) => {
        $crate::__cyclic_extra! { $extra $type [] $record }
    };
    ($extra:tt $kind:ident [$whole:ident [$($other:ident $kept:ty)?]] $record:tt) => {
        $crate::__cyclic_extra_with_fields! { $extra $whole [$($other)?] $kind $record }
    };

    ({ Display } $whole:ident [$($other:ident)?] $kind:ident $record:tt) => {
        $crate::__cyclic_extra_with_fields! { unless [$($other)?] { Display } $kind $record }

        impl ::core::fmt::Display for $whole {
            #[inline]
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $(if let $whole::$other(__value) = self {
                    return __cyclic::with_fields::show(__value, __formatter);
                })?
                ::core::fmt::Formatter::pad(__formatter, __cyclic::names::name(&$whole::kind(self)))
            }
        }
    };
    ({ AsRef<str> } $whole:ident [$($other:ident)?] $kind:ident $record:tt) => {
        $crate::__cyclic_extra_with_fields! { unless [$($other)?] { AsRef<str> } $kind $record }

        impl ::core::convert::AsRef<__cyclic::str> for $whole {
            #[inline]
            fn as_ref(&self) -> &__cyclic::str {
                $crate::__cyclic_extra_with_fields!(text of self: $whole [$($other)?])
            }
        }
    };
    (text of $value:ident: $whole:ident [$($other:ident)?]) => {
        match $value {
            $($whole::$other(__value) => __cyclic::with_fields::text(__value),)?
            _ => __cyclic::names::name(&$whole::kind($value)),
        }
    };

    ({ Into<& $($more:tt)* } $whole:ident $other:tt $kind:ident $record:tt) => {
        $crate::__cyclic_extra! { { Into<& $($more)* } $kind [] $record }
    };
    ({ Into<$integer:ty> } $whole:ident [$($other:ident)?] $kind:ident $record:tt) => {
        $crate::__cyclic_extra_with_fields! { unless [$($other)?] { Into<$integer> } $kind $record }
        $(const _: () = __cyclic::numbers::Discriminants::check_into::<$integer>(
            &$crate::__cyclic_discriminants!(list $record),
            ::core::stringify!($integer),
            $kind::$other {}.__cyclic_position().index(),
        );)?

        impl ::core::convert::From<$whole> for $integer {
            #[inline]
            fn from(__value: $whole) -> Self {
                match &__value {
                    $($whole::$other(__value) => __cyclic::with_fields::from_field::<$integer, _>(__value),)?
                    __value => __cyclic::numbers::truncate::<$integer>($whole::kind(__value) as __cyclic::i128),
                }
            }
        }
    };

    // Without `other`, the kind has the three extras above as well.
    (unless [] $extra:tt $kind:ident $record:tt) => {
        $crate::__cyclic_extra! { $extra $kind [] $record }
    };
    (unless [$other:ident] $extra:tt $kind:ident $record:tt) => {};

    ({ From<$integer:ty> } $whole:ident [$other:ident] $kind:ident $record:tt) => {
        impl ::core::convert::From<$integer> for $whole {
            #[inline]
            fn from(__value: $integer) -> Self {
                let __kind = $crate::__cyclic_discriminants!(
                    find __value: $integer, (__cyclic::options::Options(&[])) $record
                );
                __cyclic::with_fields::from_number(__value, __kind, Self::from_kind, $whole::$other)
            }
        }
    };

    ({ FromStr $($options:tt)? } $whole:ident [$other:ident] $kind:ident $record:tt) => {
        $crate::__cyclic_options! {
            [$($options)?] takes: (__cyclic::with_fields::FROM_STR) then: __cyclic_extra_with_fields { $whole $other }
        }
    };
    (options: $options:tt or: $or:tt error: $error:tt $whole:ident $other:ident) => {
        $crate::__cyclic_names! {
            FromStr for $whole: ::core::convert::Infallible, |__text| ::core::result::Result::Ok(
                __cyclic::with_fields::from_text(
                    const { __cyclic::names::parser_of::<_, __cyclic::Known>($options) },
                    Self::from_kind, $whole::$other, __text
                )
            )
        }
    };
    ({ TryFrom<&str> } $whole:ident [$other:ident] $kind:ident $record:tt) => {
        $crate::__cyclic_names! { { TryFrom<&str> } $whole [] $record }
    };

    ({ Serialize $($options:tt)? } $whole:ident [$other:ident] $kind:ident $record:tt) => {
        $crate::__private::by_feature::serde! { "serde" { Serialize $($options)? } $kind [$whole $other] $record }
    };
    ({ Deserialize $($options:tt)? } $whole:ident [$other:ident] $kind:ident $record:tt) => {
        $crate::__private::by_feature::serde! { "serde" { Deserialize $($options)? } $kind [$whole $other] $record }
    };

    ($extra:tt $whole:ident $other:tt $kind:ident $record:tt) => {
        $crate::__cyclic_extra! { $extra $kind [] $record }
    };
}

#[diagnostic::on_unimplemented(
    message = "an extra converts by name, but the field of `other` has the type `{Self}`, which is not text",
    label = "give the field a type with `From<&str>` and `AsRef<str>`, such as `String`, or remove the extra"
)]
pub trait TextField: for<'a> From<&'a str> + AsRef<str> {}

#[diagnostic::do_not_recommend]
impl<T: for<'a> From<&'a str> + AsRef<str>> TextField for T {}

#[diagnostic::on_unimplemented(
    message = "an extra converts `{T}`, but the field of `other` has the type `{Self}`",
    label = "give the field and the extra the same integer type, or remove the extra"
)]
pub trait NumberField<T> {
    fn new(number: T) -> Self;
    fn get(&self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> NumberField<T> for T {
    #[inline]
    fn new(number: T) -> T {
        number
    }

    #[inline]
    fn get(&self) -> T {
        *self
    }
}

/// A field that `Display` can show. `Sort` keeps the two impls apart, and rustc infers it.
#[diagnostic::on_unimplemented(
    message = "the field of `other` has the type `{Self}`, which is neither an integer nor text",
    label = "give the field an integer type, or a type with `From<&str>` and `AsRef<str>`"
)]
pub trait Field<Sort> {
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<T: TextField> Field<&str> for T {
    #[inline]
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_ref())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Integer + fmt::Display> Field<i128> for T {
    #[inline]
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fmt(formatter)
    }
}

#[inline]
pub fn show<Sort>(field: &impl Field<Sort>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    field.show(formatter)
}

#[inline]
pub fn text(field: &impl TextField) -> &str {
    field.as_ref()
}

#[inline]
pub fn field<F: TextField>(text: &str) -> F {
    text.into()
}

#[inline]
pub fn from_field<T, F: NumberField<T>>(field: &F) -> T {
    field.get()
}

/// The variant of the `kind` that was found, or else `other` with the number. `from_kind` gives no
/// variant for the kind of `other` itself, so its own discriminant goes into the field too.
#[inline]
pub fn from_number<Kind, Whole, T, F: NumberField<T>>(
    number: T,
    kind: Option<Kind>,
    from_kind: impl FnOnce(Kind) -> Option<Whole>,
    other: impl FnOnce(F) -> Whole,
) -> Whole {
    kind.and_then(from_kind).unwrap_or_else(|| other(F::new(number)))
}

/// The same for a text.
#[inline]
pub fn from_text<Kind, Whole, F: TextField>(
    parser: Parser<Kind>,
    from_kind: impl FnOnce(Kind) -> Option<Whole>,
    other: impl FnOnce(F) -> Whole,
    text: &str,
) -> Whole {
    parser(text).ok().and_then(from_kind).unwrap_or_else(|| other(text.into()))
}
