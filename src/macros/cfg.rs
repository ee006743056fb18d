//! Puts generated code under the `#[cfg]`s of the variant, or the type, that it belongs to.

/// Takes gates (see `attributes`), an empty list for the predicates among them, and one of:
///
/// - `item: { .. }`, an item or statement to keep only if they all hold;
/// - `pattern: ..`, a variant's pattern, to be matched against a `Probe`;
/// - `if: (..) else: (..)`, two expressions to choose between.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_cfg {
    ([] [$($predicate:tt)*] item: { $($item:tt)* }) => {
        #[cfg(all($($predicate)*))]
        $($item)*
    };
    ([] [$($predicate:tt)*] pattern: $($pattern:tt)*) => {
        $crate::__private::Probe {
            #[cfg(all($($predicate)*))]
            variant: $($pattern)*,
            #[cfg(not(all($($predicate)*)))]
            absent: true,
            ..
        }
    };
    ([] [$($predicate:tt)*] if: ($present:expr) else: ($absent:expr)) => {
        match () {
            #[cfg(all($($predicate)*))]
            () => $present,
            #[cfg(not(all($($predicate)*)))]
            () => $absent,
        }
    };

    // Two gates at a time, to stay under the recursion limit.
    ([cfg $one:tt cfg $other:tt $($gate:tt)*] [$($predicate:tt)*] $($code:tt)*) => {
        $crate::__cyclic_cfg! { [$($gate)*] [$($predicate)* all $one, all $other,] $($code)* }
    };
    ([cfg $cfg:tt $($path:tt $arguments:tt $($gate:tt)*)?] [$($predicate:tt)*] $($code:tt)*) => {
        $crate::__cyclic_cfg! { [$($($gate)*)?] [$($predicate)* all $cfg,] $($code)* }
    };
    ([$path:tt $arguments:tt cfg $cfg:tt $($gate:tt)*] [$($predicate:tt)*] $($code:tt)*) => {
        $crate::__cyclic_cfg! { [$($gate)*] [$($predicate)* all $cfg,] $($code)* }
    };
    ([$path:tt $arguments:tt $($next_path:tt $next_arguments:tt $($gate:tt)*)?] $($state:tt)*) => {
        $crate::__cyclic_cfg! { [$($($gate)*)?] $($state)* }
    };
}

/// Takes `self`, its type, what that wraps, and a `Variant [gates] (value)` for each arm, and gives
/// the `match`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match {
    ($self:ident $name:ident [] $arms:tt) => {
        $crate::__cyclic_match! { ($self) $name $arms }
    };
    ($self:ident $name:ident [$($wrapped:tt)+] $arms:tt) => {
        $crate::__cyclic_match! { ($self.0) __CyclicWrapped $arms }
    };

    // The braces keep a variant that a hidden `cfg` removed from resolving to a constant.
    (($($subject:tt)+) $enum:ident [$($variant:ident [] ($($value:tt)*))*]) => {
        match $($subject)+ {
            $($enum::$variant {} => $($value)*,)*
        }
    };
    (($($subject:tt)+) $enum:ident [$($variant:ident $gates:tt $value:tt)*]) => {
        match ($crate::__private::Probe { variant: $($subject)+, absent: false }) {
            $(
                $crate::__cyclic_cfg!($gates [] pattern: $enum::$variant {}) => {
                    $crate::__cyclic_cfg!($gates [] if: $value else: ($crate::__private::absent()))
                }
            )*
        }
    };
}
