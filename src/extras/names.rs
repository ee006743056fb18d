//! The extras that convert between a variant and its name.

use super::options::options_of;
use crate::cyclic::Cyclic;
use crate::cyclic::from_str::{Accept, All, OnChain, Parser, exact, forgiving, ignoring_case};
use crate::plan::extra::Strictness;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_names {
    (
        { Display } $options:tt $type:ident [$($parent:ident [$($other:ident $field_type:ty)?])?]
        $record:tt
    ) => {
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

    // The usual `FromStr` calls its parser directly, which builds faster than choosing one.
    ({ FromStr } [] $type:ident [] $record:tt) => {
        $crate::__cyclic_names! {
            FromStr for $type: $crate::ParseVariantError,
            |__text| __cyclic::forgiving::<Self, __cyclic::All>(__text)
        }
    };
    (
        { FromStr } [$($options:tt or: [] error: [])?] $type:ident
        [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt
    ) => {
        $crate::__cyclic_names! {
            FromStr for $type: $crate::ParseVariantError,
            |__text| const { __cyclic::names::parser() }(__text)
        }
        $($($crate::__cyclic_names! {
            FromStr for $parent: ::core::convert::Infallible,
            |__text| ::core::result::Result::Ok(__cyclic::other::from_text(
                const { __cyclic::names::parser_for::<_, __cyclic::Known>() },
                Self::from_kind,
                $parent::$other,
                __text,
            ))
        })?)?
    };
    (
        { FromStr } [$options:tt or: [$variant:ident] error: []] $type:ident $parent:tt $record:tt
    ) => {
        $crate::__cyclic_names! {
            FromStr for $type: ::core::convert::Infallible,
            |__text| ::core::result::Result::Ok(
                const { __cyclic::names::parser() }(__text)
                    .unwrap_or($crate::__cyclic_variant!($record $variant))
            )
        }
    };
    (
        { FromStr } [$options:tt or: $or:tt error: [$error:ty = $function:expr]] $type:ident
        $($rest:tt)*
    ) => {
        $crate::__cyclic_names! {
            FromStr for $type: $error,
            |__text| __cyclic::options::own_error(
                const { __cyclic::names::parser() }(__text).ok(),
                __text,
                $function,
            )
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

    (
        { TryFrom<&str> } $options:tt $type:ident
        [$($parent:ident [$($other:ident $field_type:ty)?])?] {
            name: $name:ident form: $form:tt
            header: { extras: [$({ [$extra:ident $($argument:tt)*] $own:tt })*] $($header:tt)* }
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
                        $name: "`TryFrom<&str>` requires the extra `FromStr`; add `+ FromStr`"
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
            fn try_from(
                __text: &__cyclic::str,
            ) -> ::core::result::Result<Self, <Self as ::core::str::FromStr>::Err> {
                ::core::str::FromStr::from_str(__text)
            }
        }
    };

    ({ AsRef<str> } $options:tt $type:ident [$($parent:ident $other:tt)?] $record:tt) => {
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

    ({ Into<&'static str> } $options:tt $type:ident [$parent:ident []] $record:tt) => {
        $crate::__cyclic_names! { { Into<&'static str> } [] $type [] $record }
        $crate::__cyclic_names! {
            Into<&'static str> for $parent, |__value| &$parent::kind(__value)
        }
    };
    // A parent with `other` does not get this impl, because the string in that field is not
    // `'static`.
    ({ Into<&'static str> } $options:tt $type:ident $parent:tt $record:tt) => {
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

    // `__cyclic_read_extras` has already passed the case to the plan.
    ({ RenameAll($case:literal) } $($for:tt)*) => {};
    ({ RenameAll $($malformed:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "`RenameAll` takes the name of one case in quotes, as in \
                      `RenameAll(\"kebab-case\")`"
        }
    };
    ({ $extra:ident $($malformed:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($extra),
            " has the wrong type argument; to convert to or from a string, write exactly \
             `FromStr`, `AsRef<str>`, `Into<&'static str>` or `TryFrom<&str>`"
        }
    };
}

/// Returns the name of a variant.
///
/// It takes a reference so that generated code never copies the variant. If the user forgets to
/// derive `Copy`, each copy would cause another error.
#[inline]
pub fn name<E: Cyclic>(variant: &E) -> &'static str {
    variant.__cyclic_position().name()
}

/// Returns the parser that the options of `FromStr` select.
///
/// Call this in a `const` block. rustc then compiles only that parser, and only the tables it uses.
pub const fn parser<E: Cyclic>() -> Parser<E> {
    if options_of::<E>("FromStr").on_chain {
        parser_for::<E, OnChain>()
    } else {
        parser_for::<E, All>()
    }
}

/// Like [`parser`], but `A` decides which variants are accepted.
pub const fn parser_for<E: Cyclic, A: Accept<E>>() -> Parser<E> {
    select_parser::<E, A>(options_of::<E>("FromStr").strictness, Strictness::Forgiving)
}

pub const fn select_parser<E: Cyclic, A: Accept<E>>(
    strictness: Option<Strictness>,
    default: Strictness,
) -> Parser<E> {
    match if let Some(strictness) = strictness { strictness } else { default } {
        Strictness::Exact => exact::<E, A>,
        Strictness::IgnoreCase => ignoring_case::<E, A>,
        Strictness::Forgiving => forgiving::<E, A>,
    }
}
