//! What a type asks for after its name: a rule for each extra.
//!
//! `cfg(feature = ..)` in a macro's output would test the user's features, so an extra that needs
//! one of ours goes through a macro of `features`, which is defined twice.

/// Takes the extras, the type's name and its details, and gives the items of each.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extras {
    ([$($extra:tt)*] $name:ident $details:tt) => {
        $($crate::__cyclic_extra! { $extra $name $details })*
    };
}

/// Takes one extra, the type's name and its details, and gives its items.
///
/// Associated types are spelt out: a variant called `Err` or `Error` would win over `Self::Err`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extra {
    ({ Display } $name:ident $details:tt) => {
        impl __cyclic::fmt::Display for $name {
            #[inline]
            fn fmt(&self, formatter: &mut __cyclic::fmt::Formatter<'_>) -> __cyclic::fmt::Result {
                __cyclic::fmt::Formatter::pad(formatter, self.__cyclic_links().name())
            }
        }
    };

    ({ FromStr } $name:ident $details:tt) => {
        impl __cyclic::FromStr for $name {
            type Err = $crate::ParseVariantError;

            #[inline]
            fn from_str(text: &__cyclic::str) -> __cyclic::Result<Self, $crate::ParseVariantError> {
                __cyclic::from_str(text)
            }
        }
    };

    ({ Ord } $name:ident $details:tt) => {
        impl __cyclic::cmp::Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> __cyclic::cmp::Ordering {
                __cyclic::cmp::Ord::cmp(&self.__cyclic_links().index(), &other.__cyclic_links().index())
            }
        }

        impl __cyclic::cmp::PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> __cyclic::Option<__cyclic::cmp::Ordering> {
                __cyclic::Some(__cyclic::cmp::Ord::cmp(self, other))
            }
        }
    };

    (
        { TryFrom<$integer:ty> } $name:ident
        { vis: $vis:vis, wraps: [] variants: [$($variant:ident $gates:tt)*] }
    ) => {
        impl __cyclic::convert::TryFrom<$integer> for $name {
            type Error = $crate::DiscriminantError<$integer>;

            #[inline]
            fn try_from(value: $integer) -> __cyclic::Result<Self, $crate::DiscriminantError<$integer>> {
                // The optimiser makes of this what it would of a `match`.
                __cyclic::try_from::<Self, $integer>(value, |value| {
                    $($crate::__cyclic_cfg! { $gates [] item: {
                        if value == ($name::$variant {} as __cyclic::i128) {
                            return __cyclic::Some($name::$variant {});
                        }
                    } })*
                    __cyclic::None
                })
            }
        }
    };

    ({ Into<$integer:ty> } $name:ident { vis: $vis:vis, wraps: [] $($details:tt)* }) => {
        const _: () = {
            let mut index = 0;
            while let __cyclic::Some(value) = __cyclic::from_index::<$name>(index) {
                __cyclic::check_into::<$integer>(
                    __CYCLIC_PLAN, index, value as __cyclic::i128, $crate::__private::stringify!($integer),
                );
                index += 1;
            }
        };

        impl __cyclic::convert::From<$name> for $integer {
            #[inline]
            fn from(value: $name) -> Self {
                value as Self
            }
        }
    };

    ({ IsVariant } $name:ident { vis: $vis:vis, wraps: $wraps:tt variants: [$($variant:ident $gates:tt)*] }) => {
        $crate::__cyclic_needs_is_variant! {
            $name {
                $crate::__private::paste! {
                    $crate::__cyclic_is_variant! {
                        $name $vis, $wraps [$($variant $gates [<is_ $variant:camel:snake>])*]
                    }
                }
            }
        }
    };

    ({ Serialize } $name:ident $details:tt) => {
        $crate::__cyclic_needs_serde! {
            $name Serialize {
                impl __cyclic::serde::Serialize for $name {
                    #[inline]
                    fn serialize<__CyclicS>(&self, serializer: __CyclicS) -> __cyclic::Result<__CyclicS::Ok, __CyclicS::Error>
                    where
                        __CyclicS: __cyclic::serde::Serializer,
                    {
                        __CyclicS::serialize_str(serializer, self.__cyclic_links().name())
                    }
                }
            }
        }
    };

    ({ Deserialize } $name:ident $details:tt) => {
        $crate::__cyclic_needs_serde! {
            $name Deserialize {
                impl<'de> __cyclic::serde::Deserialize<'de> for $name {
                    #[inline]
                    fn deserialize<__CyclicD>(deserializer: __CyclicD) -> __cyclic::Result<Self, __CyclicD::Error>
                    where
                        __CyclicD: __cyclic::serde::Deserializer<'de>,
                    {
                        __cyclic::deserialize_variant(deserializer)
                    }
                }
            }
        }
    };

    ({ TryFrom $(<$integer:ty>)? } $name:ident $details:tt) => {
        $crate::__cyclic_misused_conversion! { TryFrom $name $details }
    };
    ({ Into $(<$integer:ty>)? } $name:ident $details:tt) => {
        $crate::__cyclic_misused_conversion! { Into $name $details }
    };
    ({ RenameAll($case:literal) } $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`RenameAll` is given twice; keep one, and give single variants other names with \
                    `named \"name\" | \"alias\"`"
        }
    };
    ({ Inherent($($item:ident $(as $alias:ident)?),* $(,)?) } $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` is given twice; list all the items in one, \
                    as in `Inherent(next as clockwise, ALL)`"
        }
    };
    ({ RenameAll $($malformed:tt)* } $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`RenameAll` takes one case, in quotes, as in `RenameAll(\"kebab-case\")`"
        }
    };
    ({ Inherent $($malformed:tt)* } $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` takes the items to keep, between commas, each with `as` if it is to \
                    have another name, as in `Inherent(next as clockwise, ALL)`"
        }
    };
    ({ $($unknown:tt)* } $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($($unknown)*),
            " is not an extra; choose from `Display`, `FromStr`, `RenameAll(\"kebab-case\")`, `Ord`, \
             `TryFrom<u8>`, `Into<u8>`, `Serialize`, `Deserialize`, `IsVariant` and \
             `Inherent(next as clockwise, ALL)`, and put other traits in `#[derive(..)]`"
        }
    };
}

/// Takes `TryFrom` or `Into`, the type's name and its details, and gives the reason why not.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_misused_conversion {
    ($extra:ident $name:ident { vis: $vis:vis, wraps: [] $($details:tt)* }) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs an integer type, as in `",
            $crate::__private::stringify!($extra), "<u8>`"
        }
    };
    ($extra:ident $name:ident $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra),
            " converts by discriminant, and `cyclic_order!` has none; ",
            "remove it, and convert the wrapped enum instead"
        }
    };
}
