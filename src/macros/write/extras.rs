//! A rule for each extra that a type can ask for after its name.
//!
//! `docs/architecture.md` has the recipe for adding one.

/// Gives the items of one extra.
///
/// Associated types are written out in full, because a variant called `Err` or `Error` would hide
/// `Self::Err`.
///
/// ```text
/// extra: { TryFrom<u8> } name: Size
/// details: {
///     kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] }
///     vis: [pub] attributes: [#[repr(u8)]] variants: [Small Large] gates: [[] [cfg (unix)]]
/// }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extra {
    (extra: { Display } name: $name:ident details: $details:tt) => {
        impl __cyclic::fmt::Display for $name {
            #[inline]
            fn fmt(&self, formatter: &mut __cyclic::fmt::Formatter<'_>) -> __cyclic::fmt::Result {
                __cyclic::fmt::Formatter::pad(formatter, __cyclic::copy(self).__cyclic_links().name())
            }
        }
    };

    (extra: { FromStr } name: $name:ident details: $details:tt) => {
        impl __cyclic::FromStr for $name {
            type Err = $crate::ParseVariantError;

            #[inline]
            fn from_str(text: &__cyclic::str) -> __cyclic::Result<Self, $crate::ParseVariantError> {
                __cyclic::from_str(text)
            }
        }
    };

    (extra: { Ord } name: $name:ident details: $details:tt) => {
        impl __cyclic::cmp::Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> __cyclic::cmp::Ordering {
                __cyclic::cmp::Ord::cmp(
                    &__cyclic::copy(self).__cyclic_links().index(),
                    &__cyclic::copy(other).__cyclic_links().index(),
                )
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
        extra: { TryFrom<$integer:ty> } name: $name:ident
        details: {
            kind: { enum: $enum:ident wrapper: [] $($kind:tt)* }
            vis: $vis:tt attributes: [$(#[$($attribute:tt)*])*] variants: [$($variant:ident)*] gates: [$($gates:tt)*]
        }
    ) => {
        impl __cyclic::convert::TryFrom<$integer> for $name {
            type Error = $crate::DiscriminantError<$integer>;

            #[inline]
            fn try_from(value: $integer) -> __cyclic::Result<Self, $crate::DiscriminantError<$integer>> {
                let __cyclic_is_u128 =
                    const { __cyclic::is_u128::<Self>(&[$(__cyclic::stringify!($($attribute)*)),*]) };
                // The optimiser turns these tests into the same code as a `match`.
                __cyclic::try_from::<Self, $integer>(value, __cyclic_is_u128, |value| {
                    $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                        if value == ($name::$variant {} as __cyclic::i128) {
                            return __cyclic::Some($name::$variant {});
                        }
                    } })*
                    __cyclic::None
                })
            }
        }
    };

    (
        extra: { Into<$integer:ty> } name: $name:ident
        details: {
            kind: { enum: $enum:ident wrapper: [] $($kind:tt)* }
            vis: $vis:tt attributes: [$(#[$($attribute:tt)*])*] $($details:tt)*
        }
    ) => {
        const _: () = {
            let __cyclic_is_u128 = __cyclic::is_u128::<$name>(&[$(__cyclic::stringify!($($attribute)*)),*]);
            let mut index = 0;
            while let __cyclic::Some(value) = __cyclic::from_index::<$name>(index) {
                __cyclic::check_into::<$integer>(
                    __CYCLIC_PLAN, index, value as __cyclic::i128, __cyclic_is_u128, __cyclic::stringify!($integer),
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

    (
        extra: { IsVariant } name: $name:ident
        details: {
            kind: $kind:tt vis: $vis:tt attributes: $attributes:tt
            variants: [$($variant:ident)*] gates: [$($gates:tt)*]
        }
    ) => {
        $crate::__cyclic_needs_is_variant! {
            name: $name
            items: {
                $crate::__private::paste! {
                    $crate::__cyclic_is_variant! {
                        name: $name kind: $kind vis: $vis
                        methods: [$([<is_ $variant:camel:snake>] $variant $gates)*]
                    }
                }
            }
        }
    };

    (extra: { Serialize } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_needs_serde! {
            name: $name extra: Serialize items: {
                impl __cyclic::serde::Serialize for $name {
                    #[inline]
                    fn serialize<__CyclicS>(
                        &self,
                        serializer: __CyclicS,
                    ) -> __cyclic::Result<__CyclicS::Ok, __CyclicS::Error>
                    where
                        __CyclicS: __cyclic::serde::Serializer,
                    {
                        __CyclicS::serialize_str(serializer, __cyclic::copy(self).__cyclic_links().name())
                    }
                }
            }
        }
    };

    (extra: { Deserialize } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_needs_serde! {
            name: $name extra: Deserialize items: {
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

    (extra: { TryFrom $(<$integer:ty>)? } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_misused_conversion! { extra: TryFrom name: $name details: $details }
    };
    (extra: { Into $(<$integer:ty>)? } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_misused_conversion! { extra: Into name: $name details: $details }
    };
    (extra: { RenameAll($case:literal) } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`RenameAll` is given twice; keep one, and give single variants other names with \
                    `named \"name\" | \"alias\"`"
        }
    };
    (extra: { Inherent($($item:ident $(as $alias:ident)?),* $(,)?) } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` is given twice; list all the items in one, \
                    as in `Inherent(next as clockwise, ALL)`"
        }
    };
    (extra: { RenameAll $($malformed:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`RenameAll` takes one case, in quotes, as in `RenameAll(\"kebab-case\")`"
        }
    };
    (extra: { Inherent $($malformed:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` takes the items to keep, between commas, each with `as` if it is to \
                    have another name, as in `Inherent(next as clockwise, ALL)`"
        }
    };
    (extra: { $($unknown:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($($unknown)*),
            " is not an extra; choose from `Display`, `FromStr`, `RenameAll(\"kebab-case\")`, `Ord`, \
             `TryFrom<u8>`, `Into<u8>`, `Serialize`, `Deserialize`, `IsVariant` and \
             `Inherent(next as clockwise, ALL)`, and put other traits in `#[derive(..)]`"
        }
    };
}

/// Explains why `TryFrom` or `Into` was refused. It takes what `__cyclic_extra` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_misused_conversion {
    (
        extra: $extra:ident name: $name:ident
        details: { kind: { enum: $enum:ident wrapper: [] $($kind:tt)* } $($details:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs an integer type, as in `",
            $crate::__private::stringify!($extra), "<u8>`"
        }
    };
    (extra: $extra:ident name: $name:ident details: $details:tt) => {
        $crate::__cyclic_no_discriminants! { name: $name extra: $extra }
    };
}
