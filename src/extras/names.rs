//! The extras that convert between a variant and its name.

use super::options::{ERROR, OR, Options, STRICTNESS, Takes};
use crate::cyclic::Cyclic;
use crate::cyclic::parsers::{All, Offer, OnChain, Parser, exact, forgiving, ignoring_case};

pub const FROM_STR: Takes =
    Takes { extra: "`FromStr`", groups: &[STRICTNESS, &["on_chain"], &[OR, ERROR]] };

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_names {
    ({ Display } { name: $name:ident $($record:tt)* }) => {
        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Formatter::pad(__formatter, __cyclic::names::name(self))
            }
        }
    };

    ({ FromStr } { name: $name:ident $($record:tt)* }) => {
        $crate::__cyclic_names! {
            FromStr for $name: $crate::ParseVariantError, |__text| __cyclic::forgiving::<Self, __cyclic::All>(__text)
        }
    };
    (FromStr for $name:ident: $error:ty, |$text:ident| $result:expr) => {
        impl ::core::str::FromStr for $name {
            type Err = $error;

            #[inline]
            fn from_str($text: &__cyclic::str) -> ::core::result::Result<Self, $error> {
                $result
            }
        }
    };
    (
        { FromStr $options:tt } {
            name: $name:ident form: { declare: $declare:ident $with:tt enum: $enum:ident field: $field:tt $($form:tt)* }
            $($record:tt)*
        }
    ) => {
        $crate::__cyclic_options! {
            [$options] takes: (__cyclic::names::FROM_STR) then: __cyclic_names { $name $enum $field }
        }
    };
    (options: $options:tt or: [] error: [] $name:ident $($form:tt)*) => {
        $crate::__cyclic_names! {
            FromStr for $name: $crate::ParseVariantError, |__text| const { __cyclic::names::parser($options) }(__text)
        }
    };
    (options: $options:tt or: [$variant:ident] error: [] $name:ident $enum:ident $field:tt) => {
        $crate::__cyclic_names! {
            FromStr for $name: ::core::convert::Infallible, |__text| ::core::result::Result::Ok(
                const { __cyclic::names::parser($options) }(__text).unwrap_or(
                    $crate::__cyclic_variant!($enum $field $variant)
                )
            )
        }
    };
    (options: $options:tt or: $or:tt error: [$error:ty = $function:expr] $name:ident $($form:tt)*) => {
        $crate::__cyclic_names! {
            FromStr for $name: $error, |__text| {
                __cyclic::options::own_error(const { __cyclic::names::parser($options) }(__text).ok(), __text, $function)
            }
        }
    };

    (
        { TryFrom<&str> } {
            name: $name:ident form: $form:tt
            header: {
                mistake: $mistake:tt vis: $vis:tt attributes: $on_type:tt
                extras: [$({ $extra:ident $($more:tt)* })*] $($header:tt)*
            }
            $($record:tt)*
        }
    ) => {
        const _: () = {
            $crate::__cyclic_if_among! {
                any: [FromStr] among: [$($extra)*] dollar: $
                then: {
                    #[allow(unknown_lints, clippy::infallible_try_from)]
                    impl ::core::convert::TryFrom<&__cyclic::str> for $name {
                        type Error = <Self as ::core::str::FromStr>::Err;

                        #[inline]
                        fn try_from(
                            __text: &__cyclic::str,
                        ) -> ::core::result::Result<Self, <Self as ::core::str::FromStr>::Err> {
                            ::core::str::FromStr::from_str(__text)
                        }
                    }
                }
                else: {
                    $crate::__cyclic_error! {
                        $name: "`TryFrom<&str>` reads as the extra `FromStr` does; add `+ FromStr`"
                    }
                }
            }
        };
    };

    ({ AsRef<str> } { name: $name:ident $($record:tt)* }) => {
        impl ::core::convert::AsRef<__cyclic::str> for $name {
            #[inline]
            fn as_ref(&self) -> &__cyclic::str {
                __cyclic::names::name(self)
            }
        }
    };
    ({ Into<&'static str> } { name: $name:ident $($record:tt)* }) => {
        impl ::core::convert::From<$name> for &'static __cyclic::str {
            #[inline]
            fn from(__value: $name) -> Self {
                __cyclic::names::name(&__value)
            }
        }

        impl ::core::convert::From<&$name> for &'static __cyclic::str {
            #[inline]
            fn from(__value: &$name) -> Self {
                __cyclic::names::name(__value)
            }
        }
    };

    // `__cyclic_sort_extras` has already given this one to the plan.
    ({ RenameAll($case:literal) } $record:tt) => {};
    ({ RenameAll $($malformed:tt)* } { name: $name:ident $($record:tt)* }) => {
        $crate::__cyclic_error! { $name: "`RenameAll` takes one case, in quotes, as in `RenameAll(\"kebab-case\")`" }
    };
    ({ $($malformed:tt)* } { name: $name:ident $($record:tt)* }) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($($malformed)*), " is not an extra; to convert by name, write `FromStr`, \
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
pub const fn parser_of<E: Cyclic, O: Offer<E>>(options: Options) -> Parser<E> {
    match (options.has("exact"), options.has("ignore_case")) {
        (true, _) => exact::<E, O>,
        (_, true) => ignoring_case::<E, O>,
        _ => forgiving::<E, O>,
    }
}
