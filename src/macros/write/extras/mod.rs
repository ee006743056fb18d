//! A rule for each extra that a type can ask for after its name. All but the simplest are written by
//! the other files here.
//!
//! Associated types are written out in full, because a variant called `Err` or `Error` would hide
//! `Self::Err`. `docs/architecture.md` has the recipe for adding an extra.

mod bit_or;
mod clap;
mod discriminants;
mod docs;
mod features;
mod is_variant;
mod names;
mod schemars;
mod serde;

/// Gives the items of one extra.
///
/// ```text
/// extra: { TryFrom<u8> } name: Size
/// details: {
///     extras: [{ Display } { TryFrom<u8> }]
///     kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] }
///     vis: [pub] attributes: [#[repr(u8)]]
///     variants: [Small Large] gates: [[] [cfg (unix)]] variant_attributes: [[] [#[cfg(unix)]]]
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
        $crate::__cyclic_write_from_str! { function: from_str strictness: Forgiving name: $name }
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

    (extra: { FromStr($($option:tt)*) } $($rest:tt)*) => {
        $crate::__cyclic_sort_options! {
            unread: [$($option)*] slots: { strictness: Forgiving on_chain: false as_enum: _ or: _ }
            with: {
                then: __cyclic_write_from_str extra: FromStr
                known: "`exact` or `ignore_case`, and `on_chain`, each once and between commas" $($rest)*
            }
        }
    };
    (extra: { Serialize $(($($option:tt)*))? } $($rest:tt)*) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($option)*)?] slots: { strictness: _ on_chain: _ as_enum: false or: _ }
            with: { then: __cyclic_write_serialize extra: Serialize known: "only `as_enum`, once" $($rest)* }
        }
    };
    (extra: { Deserialize $(($($option:tt)*))? } $($rest:tt)*) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($option)*)?] slots: { strictness: Forgiving on_chain: _ as_enum: false or: [] }
            with: {
                then: __cyclic_write_deserialize extra: Deserialize
                known: "`exact` or `ignore_case`, `as_enum`, and `or Variant`, each once and between commas"
                $($rest)*
            }
        }
    };
    (extra: { ValueEnum $(($($option:tt)*))? } $($rest:tt)*) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($option)*)?] slots: { strictness: _ on_chain: false as_enum: _ or: _ }
            with: { then: __cyclic_write_value_enum extra: ValueEnum known: "only `on_chain`, once" $($rest)* }
        }
    };
    (extra: { JsonSchema } $($rest:tt)*) => {
        $crate::__cyclic_write_json_schema! { $($rest)* }
    };
    (extra: { BitOr } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_write_bit_or! { name: $name }
    };
    (extra: { IsVariant } $($rest:tt)*) => {
        $crate::__cyclic_write_is_variant! { $($rest)* }
    };

    (extra: { AsRef $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_name! { extra: { AsRef $($type)* } $($rest)* }
    };
    (extra: { $extra:ident<& $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_name! { extra: { $extra<& $($type)* } $($rest)* }
    };
    (extra: { TryFrom $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_discriminant! { extra: { TryFrom $($type)* } $($rest)* }
    };
    (extra: { Into $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_discriminant! { extra: { Into $($type)* } $($rest)* }
    };
    (extra: { From $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_discriminant! { extra: { From $($type)* } $($rest)* }
    };
    (extra: { FromRepr $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_discriminant! { extra: { FromRepr $($type)* } $($rest)* }
    };
    (extra: { Bits $($type:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_convert_discriminant! { extra: { Bits $($type)* } $($rest)* }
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
    (extra: { $extra:ident($($option:tt)*) } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " takes no options; remove the parentheses, or move the \
                   options to `FromStr`, `Serialize`, `Deserialize` or `ValueEnum`"
        }
    };
    (extra: { $($unknown:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($($unknown)*),
            " is not an extra; choose from `Display`, `FromStr`, `RenameAll(\"kebab-case\")`, `AsRef<str>`, \
             `Into<&'static str>`, `TryFrom<&str>`, `Ord`, `TryFrom<u8>`, `From<u8>(or Unknown)`, \
             `FromRepr<u8>`, `Into<u8>`, `Bits<u32>`, `BitOr`, `Serialize`, `Deserialize`, `ValueEnum`, \
             `JsonSchema`, `IsVariant` and `Inherent(next as clockwise, ALL)`, and put other traits in \
             `#[derive(..)]`"
        }
    };
}
