//! Finds the *gates* of a type and its variants: the attributes that generated code must repeat.
//!
//! The generated code mentions the type and every variant. So it must be removed along with them by
//! `#[cfg]`, and it must not warn if they are `#[deprecated]`. It also contains the user's
//! `=> data`, to which their `#[allow]` should apply.

/// Stores the gates of each variant in the record, and applies the gates of the type to all code
/// that is generated later. It takes the record twice.
///
/// This keeps every attribute that has arguments in parentheses, which includes `cfg`, `cfg_attr`
/// and `allow`. `__cyclic_gated` later selects those by name, one at a time. Filtering in two
/// stages removes all doc comments in a single step, however many there are.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_gates {
    // Most enums have only derives, doc comments and `#[default]`, so they have no gates. The rules
    // below would generate the same code, but take 4% longer to build.
    (
        $record:tt {
            name: $name:ident form: $form:tt
            header: {
                extras: $extras:tt attributes: [$(#[$(derive $derives:tt)? $(doc $($about:tt)*)?])*]
                on_kind: []
                $($header:tt)*
            }
            variants: $variants:tt gates: $gates:tt
            attributes: [$([$(#[$(doc $($text:tt)*)? $(default)?])*])*]
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_check_fields! { $record $record }
    };
    (
        $record:tt {
            name: $name:ident form: $form:tt
            header: {
                extras: $extras:tt
                attributes: [$(#[$type_path:tt $($type_input:tt $($type_more:tt)*)?])*]
                on_kind: [$(#[$kind_path:tt $($kind_input:tt $($kind_more:tt)*)?])*] $($header:tt)*
            }
            variants: $variants:tt gates: $gates:tt
            attributes: [$([$(#[$path:tt $($input:tt $($more:tt)*)?])*])*]
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_read_gates! {
            starts: [
                [$($type_path [$($type_input)?])* $($kind_path [$($kind_input)?])*]
                $([$($path [$($input)?])*])*
            ]
            $record
        }
    };

    // The previous rule kept the first two tokens of each attribute. This one keeps the attributes
    // whose second token is in parentheses. The first list is for the type, and the rest for the
    // variants.
    (
        starts: [$([$($path:tt [
            $($segment:ident)? $([$($a:tt)*])? $({ $($b:tt)* })? $(($($argument:tt)*))? $(=)? $(::)?
        ])*])*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_read_gates! {
            gates: [$([$($($path ($($argument)*))?)*])*] paths: [$($($path)*)*] $($rest)*
        }
    };
    (
        gates: [$type_gates:tt $($gates:tt)*] paths: $paths:tt
        {
            name: $name:ident form: $form:tt header: $header:tt variants: $variants:tt
            gates: $none:tt $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_gated! { gates: $type_gates cfg: [] allow: [] item: {
            const _: () = {
                $crate::__cyclic_allow_deprecated! { paths: $paths {
                    $crate::__cyclic_check_fields! {
                        {
                            name: $name form: $form header: $header variants: $variants
                            gates: [$($gates)*] $($rest)*
                        }
                        {
                            name: $name form: $form header: $header variants: $variants
                            gates: [$($gates)*] $($rest)*
                        }
                    }
                } }
            };
        } }
    };
}

/// Allows the items in a block to use deprecated items, if the type or a variant may be deprecated.
///
/// Adding `#[allow(deprecated)]` in every case would be an error in a crate that has
/// `#![forbid(deprecated)]`.
///
/// ```text
/// paths: [derive doc deprecated] { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_allow_deprecated {
    (paths: [$($(::)? $path:ident)*] $block:tt) => {
        $crate::__cyclic_if_contains! {
            any: [deprecated] among: [$($path)*] dollar: $
            then: { #[allow(deprecated)] const _: () = $block; }
            else: $block
        }
    };
    // The user's macro forwarded an attribute as a `meta` fragment, and no pattern can look inside
    // that. It might be any `allow`, so this adds `#[allow(warnings)]`. That attribute is not an
    // error even if the user forbids a lint.
    (paths: $paths:tt $block:tt) => {
        $crate::__cyclic_if_contains! {
            any: [deprecated] among: $paths dollar: $
            then: { #[allow(deprecated, warnings)] const _: () = $block; }
            else: { #[allow(warnings)] const _: () = $block; }
        }
    };
}
