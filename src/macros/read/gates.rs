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
macro_rules! __cyclic_read_gates {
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
        $crate::__cyclic_read_gates! {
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
        $crate::__cyclic_read_gates! { gates: [$([$($($path ($($argument)*))?)*])*] paths: [$($($path)*)*] $($rest)* }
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
        $crate::__cyclic_if_contains! {
            any: [deprecated] among: [$($path)*] dollar: $
            then: { #[allow(deprecated)] const _: () = $block; }
            else: $block
        }
    };
    // Some attribute was forwarded by another macro as a `meta` fragment, which no pattern can look
    // inside. `allow(warnings)` covers whatever it is, and is no error under a `forbid`.
    (paths: $paths:tt $block:tt) => {
        $crate::__cyclic_if_contains! {
            any: [deprecated] among: $paths dollar: $
            then: { #[allow(deprecated, warnings)] const _: () = $block; }
            else: { #[allow(warnings)] const _: () = $block; }
        }
    };
}
