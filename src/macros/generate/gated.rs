//! Repeats the user's `cfg` and `allow` attributes on generated code.

/// Moves each `cfg` and `allow` from `gates` to the lists `cfg` and `allow`. It also handles
/// `expect` and `cfg_attr`, and ignores other attributes. It then applies both lists to the last
/// argument, which is one of:
///
/// - `item: { .. }`: an item or a statement.
/// - `pattern: (..)`: the pattern for a variant, to be matched against a `GatedVariant`.
/// - `value: (..) absent: (..)`: an expression, and another to use if the `cfg` is false.
/// - `present: { .. } absent: { .. }`: two macro calls, of which the `cfg` selects one. The list
///   `allow` is not applied to these.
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
        $crate::__private::GatedVariant {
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
    (
        gates: [] cfg: [$($cfg:tt)*] allow: $allow:tt present: { $($present:tt)* }
        absent: { $($absent:tt)* }
    ) => {
        #[cfg(all($($cfg)*))]
        $($present)*
        #[cfg(not(all($($cfg)*)))]
        $($absent)*
    };

    (gates: [cfg $predicate:tt $($gate:tt)*] cfg: [$($cfg:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] cfg: [$($cfg)* all $predicate,] $($rest)* }
    };
    // A repeated `expect` would warn wherever the lint does not occur, so it becomes an `allow`.
    (
        gates: [$(allow)? $(expect)? ($($lint:tt)*) $($gate:tt)*] cfg: $cfg:tt
        allow: [$($allow:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! {
            gates: [$($gate)*] cfg: $cfg allow: [$($allow)* #[allow($($lint)*)]] $($rest)*
        }
    };

    // The remaining rules take the first attribute out of a `cfg_attr`. They match the condition as
    // a `meta` fragment. `true` and `false` do not match that, so this rule wraps them in
    // `all(..)`.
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
        gates: [
            cfg_attr ($if:meta, deprecated $(($($note:tt)*))? $(= $text:expr)? $(, $($more:tt)*)?)
            $($gate:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! {
            gates: [cfg_attr ($if, allow(deprecated) $(, $($more)*)?) $($gate)*] $($rest)*
        }
    };
    (
        gates: [
            cfg_attr (
                $if:meta, cfg_attr($key:tt $(= $text:tt)? $(($($list:tt)*))?, $($inner:tt)*)
                $(, $($more:tt)*)?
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
            cfg_attr (
                $if:meta, $(::)? $($path:ident)::+ $(($($input:tt)*))? $(= $text:expr)?
                $(, $($more:tt)*)?
            )
            $($gate:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_gated! { gates: [$(cfg_attr ($if, $($more)*))? $($gate)*] $($rest)* }
    };
    // This attribute was forwarded as a `meta` fragment. It might be any `allow`.
    (gates: [cfg_attr ($if:meta, $forwarded:tt $(, $($more:tt)*)?) $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! {
            gates: [cfg_attr ($if, allow(warnings) $(, $($more)*)?) $($gate)*] $($rest)*
        }
    };

    (gates: [$path:tt $input:tt $($gate:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_gated! { gates: [$($gate)*] $($rest)* }
    };
}
