//! Puts generated code under the attributes that bear on it, which are called gates.
//!
//! That code names the type and every variant. So it must vanish with them under a `cfg`, and must
//! not warn if they are `deprecated`. It also holds the user's data, which their `allow` must reach.

/// Fills in the `gates` of the record, and has the rest written under the gates of the type. It takes the
/// record twice.
///
/// A gate is any attribute of the form `path(..)`. Only those can be a `cfg`, a `cfg_attr` or an
/// `allow`, and `__cyclic_gated` later picks these out by name. Sorting by form first drops any number
/// of doc comments in one step.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_gates {
    // The usual enum has only attributes that are known to have no bearing. The other rules would
    // give it the same code, but take 4% longer to build it.
    (
        $record:tt {
            name: $name:ident form: $form:tt
            header: {
                extras: $extras:tt attributes: [$(#[$(derive $derives:tt)? $(doc $($about:tt)*)?])*] on_kind: []
                $($header:tt)*
            }
            variants: $variants:tt gates: $gates:tt attributes: [$([$(#[$(doc $($text:tt)*)? $(default)?])*])*]
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_check_fields! { $record $record }
    };
    (
        $record:tt {
            name: $name:ident form: $form:tt
            header: {
                extras: $extras:tt attributes: [$(#[$type_path:tt $($type_input:tt $($type_more:tt)*)?])*]
                on_kind: [$(#[$kind_path:tt $($kind_input:tt $($kind_more:tt)*)?])*] $($header:tt)*
            }
            variants: $variants:tt gates: $gates:tt attributes: [$([$(#[$path:tt $($input:tt $($more:tt)*)?])*])*]
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_find_gates! {
            starts: [
                [$($type_path [$($type_input)?])* $($kind_path [$($kind_input)?])*] $([$($path [$($input)?])*])*
            ]
            $record
        }
    };

    // Of each attribute, only the first two tokens are left. The first list is that of the type and its kind.
    (
        starts: [$([$($path:tt [
            $($segment:ident)? $([$($a:tt)*])? $({ $($b:tt)* })? $(($($argument:tt)*))? $(=)? $(::)?
        ])*])*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_find_gates! { gates: [$([$($($path ($($argument)*))?)*])*] paths: [$($($path)*)*] $($rest)* }
    };
    (
        gates: [$type_gates:tt $($gates:tt)*] paths: $paths:tt
        { name: $name:ident form: $form:tt header: $header:tt variants: $variants:tt gates: $none:tt $($rest:tt)* }
    ) => {
        $crate::__cyclic_gated! { gates: $type_gates cfg: [] allow: [] item: {
            const _: () = {
                $crate::__cyclic_allow_deprecated! { paths: $paths {
                    $crate::__cyclic_check_fields! {
                        { name: $name form: $form header: $header variants: $variants gates: [$($gates)*] $($rest)* }
                        { name: $name form: $form header: $header variants: $variants gates: [$($gates)*] $($rest)* }
                    }
                } }
            };
        } }
    };
}

/// Lets the items in a block use deprecated things, if the type or a variant may be deprecated.
///
/// To allow that always would be an error under the user's `forbid(deprecated)`.
///
/// ```text
/// paths: [derive doc deprecated] { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_allow_deprecated {
    (paths: [$($(::)? $path:ident)*] $block:tt) => {
        $crate::__cyclic_if_among! {
            any: [deprecated] among: [$($path)*] dollar: $
            then: { #[allow(deprecated)] const _: () = $block; }
            else: $block
        }
    };
    // Some attribute was forwarded by another macro as a `meta` fragment, which no pattern can look
    // inside. `allow(warnings)` covers whatever it is, and is no error under a `forbid`.
    (paths: $paths:tt $block:tt) => {
        $crate::__cyclic_if_among! {
            any: [deprecated] among: $paths dollar: $
            then: { #[allow(deprecated, warnings)] const _: () = $block; }
            else: { #[allow(warnings)] const _: () = $block; }
        }
    };
}

/// Picks the `cfg` and `allow` attributes out of `gates`, one step for each, and applies them to one of:
///
/// - `item: { .. }`, an item or a statement;
/// - `pattern: (..)`, a variant's pattern, which is then matched against a `Probe`;
/// - `value: (..) absent: (..)`, an expression, and the one to use if the `cfg` is off;
/// - `present: { .. } absent: { .. }`, two macro calls, of which the `cfg` keeps one. These get no `allow`.
///
/// ```text
/// gates: [serde (skip) cfg (unix)] cfg: [] allow: [] value: (Some(Size::Large)) absent: (None)
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_gated {
    (gates: [] cfg: [] allow: [] value: $value:tt absent: $absent:tt) => {
        $value
    };
    (gates: [] cfg: [$($cfg:tt)*] allow: [$($allow:tt)*] value: $value:tt absent: $absent:tt) => {
        match () {
            #[cfg(all($($cfg)*))]
            $($allow)*
            () => $value,
            #[cfg(not(all($($cfg)*)))]
            () => $absent,
        }
    };
    (gates: [] cfg: [$($cfg:tt)*] allow: [$($allow:tt)*] pattern: ($($pattern:tt)*)) => {
        $crate::__private::Probe {
            #[cfg(all($($cfg)*))]
            $($allow)*
            variant: ::core::option::Option::Some($($pattern)*),
            #[cfg(not(all($($cfg)*)))]
            variant: ::core::option::Option::None,
        }
    };
    (gates: [] cfg: [$($cfg:tt)*] allow: [$($allow:tt)*] item: { $($item:tt)* }) => {
        #[cfg(all($($cfg)*))]
        $($allow)*
        $($item)*
    };
    (gates: [] cfg: [$($cfg:tt)*] allow: $allow:tt present: { $($present:tt)* } absent: { $($absent:tt)* }) => {
        #[cfg(all($($cfg)*))]
        $($present)*
        #[cfg(not(all($($cfg)*)))]
        $($absent)*
    };

    (gates: [cfg $predicate:tt $($gate:tt)*] cfg: [$($cfg:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] cfg: [$($cfg)* all $predicate,] $($rest)* }
    };
    (gates: [allow $lints:tt $($gate:tt)*] cfg: $cfg:tt allow: [$($allow:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] cfg: $cfg allow: [$($allow)* #[allow $lints]] $($rest)* }
    };
    // A copy of an `expect` would warn wherever the lint does not occur, so it becomes an `allow`.
    (gates: [expect $lints:tt $($gate:tt)*] cfg: $cfg:tt allow: [$($allow:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] cfg: $cfg allow: [$($allow)* #[allow $lints]] $($rest)* }
    };

    // The rules below take the first attribute out of a `cfg_attr`. They read its condition as a
    // `meta` fragment, which `true` and `false` are not.
    (gates: [cfg_attr ($flag:literal, $($more:tt)*) $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [cfg_attr (all($flag), $($more)*) $($gate)*] $($rest)* }
    };
    (
        gates: [cfg_attr ($if:meta, allow $lints:tt $(, $($more:tt)*)?) $($gate:tt)*]
        cfg: $cfg:tt allow: [$($allow:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! {
            gates: [$(cfg_attr ($if, $($more)*))? $($gate)*]
            cfg: $cfg allow: [$($allow)* #[cfg_attr($if, allow $lints)]] $($rest)*
        }
    };
    (gates: [cfg_attr ($if:meta, expect $($more:tt)*) $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [cfg_attr ($if, allow $($more)*) $($gate)*] $($rest)* }
    };
    (
        gates: [cfg_attr ($if:meta, deprecated $(($($note:tt)*))? $(= $text:expr)? $(, $($more:tt)*)?) $($gate:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! { gates: [cfg_attr ($if, allow(deprecated) $(, $($more)*)?) $($gate)*] $($rest)* }
    };
    (
        gates: [
            cfg_attr (
                $if:meta, cfg_attr($key:tt $(= $text:tt)? $(($($list:tt)*))?, $($inner:tt)*) $(, $($more:tt)*)?
            )
            $($gate:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! {
            gates: [
                cfg_attr (all($if, $key $(= $text)? $(($($list)*))?), $($inner)*)
                $(cfg_attr ($if, $($more)*))? $($gate)*
            ]
            $($rest)*
        }
    };
    (
        gates: [
            cfg_attr ($if:meta, $(::)? $($path:ident)::+ $(($($input:tt)*))? $(= $text:expr)? $(, $($more:tt)*)?)
            $($gate:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! { gates: [$(cfg_attr ($if, $($more)*))? $($gate)*] $($rest)* }
    };
    // An attribute that was forwarded as a `meta` fragment. It could be any `allow`.
    (gates: [cfg_attr ($if:meta, $forwarded:tt $(, $($more:tt)*)?) $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [cfg_attr ($if, allow(warnings) $(, $($more)*)?) $($gate)*] $($rest)* }
    };

    (gates: [$path:tt $input:tt $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] $($rest)* }
    };
}
