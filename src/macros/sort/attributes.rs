//! Finds the attributes that bear on the generated code.
//!
//! That code names the type and every variant. So it must vanish with them under a `cfg`, and must
//! not warn if they are `deprecated`. It also holds the user's data, which their `allow` must reach.

/// Reduces the attributes of the type, and of each variant, to their *gates*.
///
/// The gates are the attributes of the form `path(..)`. Only those can be a `cfg`, a `cfg_attr` or
/// an `allow`, and `__cyclic_gated` later picks these out by name. Sorting by form first drops any
/// number of doc comments in one step.
///
/// ```text
/// header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [{ Display }] accessors: [] }
/// attributes: [[#[doc = " Big."]] [#[cfg(unix)]]]
/// facts: { name: Size header: { .. } kind: { .. } variants: [Large Small] numbers: [0 1] .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_sort_attributes {
    // The usual enum has only attributes that are known to have no bearing. The other rule would
    // give it the same code, but takes four more steps.
    (
        header: {
            attributes: [$(#[$(derive $derives:tt)? $(doc $($type_text:tt)*)?])*]
            vis: $vis:tt extras: $extras:tt accessors: $accessors:tt
        }
        attributes: [$([$(#[$(doc $($text:tt)*)? $(default)?])*] $($none:lifetime)?)*]
        facts: $facts:tt
    ) => {
        $crate::__cyclic_sort_extras! {
            unread: $extras rename: [] inherent: [] others: [] with: { gates: [$([$($none)?])*] facts: $facts }
        }
    };
    (
        header: {
            attributes: [$(#[$type_path:tt $($type_input:tt $($type_rest:tt)*)?])*]
            vis: $vis:tt extras: $extras:tt accessors: $accessors:tt
        }
        attributes: [$([$(#[$path:tt $($input:tt $($rest:tt)*)?])*])*]
        facts: $facts:tt
    ) => {
        $crate::__cyclic_pick_gates! {
            attributes: [[$($type_path [$($type_input)?])*] $([$($path [$($input)?])*])*]
            with: { extras: $extras facts: $facts }
        }
    };
}

/// Keeps the attributes whose second token is in parentheses. The first list is the type's.
///
/// ```text
/// attributes: [[derive [(Clone, Copy)]] [doc [=]] [cfg [(unix)] default []]] with: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_pick_gates {
    (
        attributes: [$([$($path:tt [
            $($segment:ident)? $([$($a:tt)*])? $({ $($b:tt)* })? $(($($argument:tt)*))? $(=)? $(::)?
        ])*])*]
        with: $with:tt
    ) => {
        $crate::__cyclic_gate_type! {
            gates: [$([$($($path ($($argument)*))?)*])*] paths: [$($($path)*)*] with: $with
        }
    };
}

/// Puts all the generated code under the gates of the type.
///
/// The warning about `#[serde(..)]` is a deprecation, so it stands outside the `allow` for those.
///
/// ```text
/// gates: [[derive (Clone, Copy)] [] [cfg (unix)]] paths: [derive doc cfg default]
/// with: { extras: [{ Display }] facts: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_gate_type {
    (
        gates: [$type_gates:tt $($gates:tt)*] paths: $paths:tt
        with: { extras: $extras:tt facts: $facts:tt }
    ) => {
        $crate::__cyclic_gated! {
            gates: $type_gates cfg: [] allow: []
            item: {
                const _: () = {
                    $crate::__cyclic_warn_of_serde! { extras: $extras facts: $facts }
                    $crate::__cyclic_allow_deprecated! {
                        paths: $paths
                        block: {
                            $crate::__cyclic_sort_extras! {
                                unread: $extras rename: [] inherent: [] others: []
                                with: { gates: [$($gates)*] facts: $facts }
                            }
                        }
                    }
                };
            }
        }
    };
}

/// Lets the items in `block` use deprecated things, if the type or a variant may be deprecated.
///
/// To allow that always would be an error under the user's `forbid(deprecated)`.
///
/// ```text
/// paths: [derive doc deprecated] block: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_allow_deprecated {
    (paths: [$($(::)? $path:ident)*] block: $block:tt) => {
        $crate::__cyclic_if_among! {
            token: deprecated among: [$($path)*] dollar: $
            then: { #[allow(deprecated)] const _: () = $block; }
            else: $block
        }
    };
    // Some attribute was forwarded by another macro as a `meta` fragment, which no pattern can look
    // inside. `allow(warnings)` covers whatever it is, and is no error under a `forbid`.
    (paths: $paths:tt block: $block:tt) => {
        $crate::__cyclic_if_among! {
            token: deprecated among: $paths dollar: $
            then: { #[allow(deprecated, warnings)] const _: () = $block; }
            else: { #[allow(warnings)] const _: () = $block; }
        }
    };
}
