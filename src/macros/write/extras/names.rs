//! The extras that convert between a variant and its name.

/// Gives the impl of `FromStr`.
///
/// ```text
/// strictness: Exact on_chain: true as_enum: _ or: _ name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_from_str {
    (function: $function:ident strictness: $strictness:ident name: $name:ident) => {
        impl __cyclic::FromStr for $name {
            type Err = $crate::ParseVariantError;

            #[inline]
            fn from_str(text: &__cyclic::str) -> __cyclic::Result<Self, $crate::ParseVariantError> {
                __cyclic::$function::<Self, __cyclic::$strictness>(text)
            }
        }
    };
    (strictness: $strictness:ident on_chain: false as_enum: _ or: _ name: $name:ident details: $details:tt) => {
        $crate::__cyclic_write_from_str! { function: from_str strictness: $strictness name: $name }
    };
    (strictness: $strictness:ident on_chain: true as_enum: _ or: _ name: $name:ident details: $details:tt) => {
        $crate::__cyclic_write_from_str! { function: from_str_on_chain strictness: $strictness name: $name }
    };
}

/// Gives the impls of `AsRef<str>`, `Into<&'static str>` or `TryFrom<&str>`. It takes what
/// `__cyclic_extra` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_convert_name {
    (extra: { AsRef<str> } name: $name:ident details: $details:tt) => {
        impl __cyclic::convert::AsRef<__cyclic::str> for $name {
            #[inline]
            fn as_ref(&self) -> &__cyclic::str {
                __cyclic::copy(self).__cyclic_links().name()
            }
        }
    };

    (extra: { Into<&'static str> } name: $name:ident details: $details:tt) => {
        impl __cyclic::convert::From<$name> for &'static __cyclic::str {
            #[inline]
            fn from(value: $name) -> Self {
                value.__cyclic_links().name()
            }
        }

        impl __cyclic::convert::From<&$name> for &'static __cyclic::str {
            #[inline]
            fn from(value: &$name) -> Self {
                __cyclic::copy(value).__cyclic_links().name()
            }
        }
    };

    (
        extra: { TryFrom<&str> } name: $name:ident
        details: { extras: [$({ $extra:ident $($rest:tt)* })*] $($details:tt)* }
    ) => {
        impl __cyclic::convert::TryFrom<&__cyclic::str> for $name {
            type Error = $crate::ParseVariantError;

            #[inline]
            fn try_from(text: &__cyclic::str) -> __cyclic::Result<Self, $crate::ParseVariantError> {
                $crate::__cyclic_if_among! {
                    token: FromStr among: [$($extra)*] dollar: $
                    then: { __cyclic::FromStr::from_str(text) }
                    else: {
                        $crate::__cyclic_error! {
                            $name: "`TryFrom<&str>` reads as the extra `FromStr` does; add `+ FromStr`"
                        }
                    }
                }
            }
        }
    };

    (extra: { $extra:ident $($type:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " cannot take this type; to convert by name, write \
                   `AsRef<str>`, `Into<&'static str>` or `TryFrom<&str>`, spelled just so"
        }
    };
}
