//! The extras that convert between a variant and its name.

use super::options::{ERROR, OR, Options, STRICTNESS, Takes};
use crate::cyclic::Cyclic;
use crate::cyclic::from_str::{Accept, All, OnChain, Parser, exact, forgiving, ignoring_case};
use crate::plan::{NONE, Plan};

/// The options of `FromStr`. Beside `other` no text is an error, so there is no use for `or` and `error`. And under
/// `on_chain`, the field would hold the name of a detached variant, and become that variant once stored and loaded.
#[inline]
pub const fn from_str_takes(plan: &Plan) -> Takes {
    if plan.other == NONE {
        Takes { extra: "`FromStr`", groups: &[STRICTNESS, &["on_chain"], &[OR, ERROR]] }
    } else {
        Takes { extra: "`FromStr` beside `other`", groups: &[STRICTNESS] }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_names {
    ({ Display } $type:ident [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt) => {
        impl ::core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Formatter::pad(__formatter, __cyclic::names::name(self))
            }
        }

        $(impl ::core::fmt::Display for $parent {
            #[inline]
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $(if let $parent::$other(__value) = self {
                    return __cyclic::other::show(__value, __formatter);
                })?
                ::core::fmt::Display::fmt(&$parent::kind(self), __formatter)
            }
        })?
    };

    ({ FromStr } $type:ident [] $record:tt) => {
        $crate::__cyclic_names! {
            FromStr for $type: $crate::ParseVariantError, |__text| __cyclic::forgiving::<Self, __cyclic::All>(__text)
        }
    };
    (FromStr for $type:ident: $error:ty, |$text:ident| $result:expr) => {
        impl ::core::str::FromStr for $type {
            type Err = $error;

            #[inline]
            fn from_str($text: &__cyclic::str) -> ::core::result::Result<Self, $error> {
                $result
            }
        }
    };
    ({ FromStr $($options:tt)? } $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_options! {
            [$($options)?] takes: (__cyclic::names::from_str_takes(__CYCLIC_PLAN))
            then: __cyclic_names { $type $parent $record }
        }
    };
    (
        options: $options:tt or: $or:tt error: $error:tt $type:ident [$($parent:ident [$($other:ident $field_type:ty)?])?]
        $record:tt
    ) => {
        $crate::__cyclic_names! { options: $options or: $or error: $error $type $record }
        $($($crate::__cyclic_names! {
            FromStr for $parent: ::core::convert::Infallible, |__text| ::core::result::Result::Ok(
                __cyclic::other::from_text(
                    const { __cyclic::names::parser_of::<_, __cyclic::Known>($options) },
                    Self::from_kind, $parent::$other, __text
                )
            )
        })?)?
    };
    (options: $options:tt or: [] error: [] $type:ident $record:tt) => {
        $crate::__cyclic_names! {
            FromStr for $type: $crate::ParseVariantError, |__text| const { __cyclic::names::parser($options) }(__text)
        }
    };
    (options: $options:tt or: [$variant:ident] error: [] $type:ident $record:tt) => {
        $crate::__cyclic_names! {
            FromStr for $type: ::core::convert::Infallible, |__text| ::core::result::Result::Ok(
                const { __cyclic::names::parser($options) }(__text).unwrap_or(
                    $crate::__cyclic_variant!($record $variant)
                )
            )
        }
    };
    (options: $options:tt or: $or:tt error: [$error:ty = $function:expr] $type:ident $record:tt) => {
        $crate::__cyclic_names! {
            FromStr for $type: $error, |__text| {
                __cyclic::options::own_error(const { __cyclic::names::parser($options) }(__text).ok(), __text, $function)
            }
        }
    };

    (
        { TryFrom<&str> } $type:ident [$($parent:ident [$($other:ident $field_type:ty)?])?] {
            name: $name:ident form: $form:tt header: { extras: [$({ $extra:ident $($more:tt)* })*] $($header:tt)* }
            $($record:tt)*
        }
    ) => {
        const _: () = {
            $crate::__cyclic_if_contains! {
                any: [FromStr] among: [$($extra)*] dollar: $
                then: {
                    $crate::__cyclic_names! { TryFrom<&str> for $type }
                    $($($crate::__cyclic_names! { TryFrom<&str> for $parent $other })?)?
                }
                else: {
                    $crate::__cyclic_error! {
                        $name: "`TryFrom<&str>` reads as the extra `FromStr` does; add `+ FromStr`"
                    }
                }
            }
        };
    };
    (TryFrom<&str> for $type:ident $($other:ident)?) => {
        #[allow(unknown_lints, clippy::infallible_try_from)]
        impl ::core::convert::TryFrom<&__cyclic::str> for $type {
            type Error = <Self as ::core::str::FromStr>::Err;

            #[inline]
            fn try_from(__text: &__cyclic::str) -> ::core::result::Result<Self, <Self as ::core::str::FromStr>::Err> {
                ::core::str::FromStr::from_str(__text)
            }
        }
    };

    ({ AsRef<str> } $type:ident [$($parent:ident $other:tt)?] $record:tt) => {
        impl ::core::convert::AsRef<__cyclic::str> for $type {
            #[inline]
            fn as_ref(&self) -> &__cyclic::str {
                __cyclic::names::name(self)
            }
        }

        $(impl ::core::convert::AsRef<__cyclic::str> for $parent {
            #[inline]
            fn as_ref(&self) -> &__cyclic::str {
                $crate::__cyclic_names!(text of self: $parent $other)
            }
        })?
    };
    (text of $value:ident: $parent:ident [$($other:ident $field_type:ty)?]) => {
        match $value {
            $($parent::$other(__value) => __cyclic::other::text(__value),)?
            _ => __cyclic::names::name(&$parent::kind($value)),
        }
    };

    ({ Into<&'static str> } $type:ident [$parent:ident []] $record:tt) => {
        $crate::__cyclic_names! { { Into<&'static str> } $type [] $record }
        $crate::__cyclic_names! { Into<&'static str> for $parent, |__value| &$parent::kind(__value) }
    };
    // The text in the field of `other` is not `'static`, so such a whole goes without.
    ({ Into<&'static str> } $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_names! { Into<&'static str> for $type, |__value| __value }
    };
    (Into<&'static str> for $type:ident, |$value:ident| $variant:expr) => {
        impl ::core::convert::From<$type> for &'static __cyclic::str {
            #[inline]
            fn from($value: $type) -> Self {
                ::core::convert::From::from(&$value)
            }
        }

        impl ::core::convert::From<&$type> for &'static __cyclic::str {
            #[inline]
            fn from($value: &$type) -> Self {
                __cyclic::names::name($variant)
            }
        }
    };

    // `__cyclic_sort_extras` has already given this one to the plan.
    ({ RenameAll($case:literal) } $($for:tt)*) => {};
    ({ RenameAll $($malformed:tt)* } $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! { $record: "`RenameAll` takes one case, in quotes, as in `RenameAll(\"kebab-case\")`" }
    };
    ({ $extra:ident $($malformed:tt)* } $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($extra), " is no extra in this form; to convert by name, write `FromStr`, \
                   which takes the options, `AsRef<str>`, `Into<&'static str>` or `TryFrom<&str>`, spelled just so"
        }
    };
}

/// The name of a variant. It takes a reference, so that an enum which lacks `Copy` does not get one
/// more error for each extra.
#[inline]
pub fn name<E: Cyclic>(variant: &E) -> &'static str {
    variant.__cyclic_position().name()
}

/// The function that reads a text as `options` ask.
///
/// Call this in a `const` block. rustc then builds only the chosen function, and only its tables.
pub const fn parser<E: Cyclic>(options: Options) -> Parser<E> {
    if options.has("on_chain") {
        parser_of::<E, OnChain>(options)
    } else {
        parser_of::<E, All>(options)
    }
}

/// The same, for the variants that `O` offers. It is forgiving unless the options say otherwise.
pub const fn parser_of<E: Cyclic, O: Accept<E>>(options: Options) -> Parser<E> {
    match (options.has("exact"), options.has("ignore_case")) {
        (true, _) => exact::<E, O>,
        (_, true) => ignoring_case::<E, O>,
        _ => forgiving::<E, O>,
    }
}
