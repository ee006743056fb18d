//! The code that lists every variant: the plan, the array of the variants, and any `match` on them.
//!
//! If the only gates are `cfg`s, these macros write them straight onto the code. Otherwise their last
//! rule calls `__cyclic_gated` for each variant, which builds more slowly but gives the same machine
//! code.

/// Gives the `Plan` of the type.
///
/// ```text
/// name: Size
/// columns: { variants: [Large Small] numbers: [0 1] gates: [[] [cfg (unix)]] }
/// clauses: { named: [["L"] []] detached: [[] []] after: [[Small] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_plan {
    (
        name: $name:ident
        columns: { variants: [$($variant:ident)*] numbers: [$($number:tt)*] gates: [$($gates:tt)*] }
        clauses: {
            named: [$([$($text:literal $($alias:literal)*)?])*]
            detached: [$([$(detached $($none:lifetime)?)?])*]
            after: $after:tt
        }
    ) => {
        $crate::__cyclic_without_absent!(
            plan: (__cyclic::Plan::new(
                $crate::__private::stringify!($name),
                &[$($crate::__private::stringify!($variant)),*],
                &$crate::__cyclic_predecessors!(after: $after variants: [$($variant $number)*] dollar: $),
                &[$($($number $($none)?,)?)*],
                &[$($(($number, &[$text $(, $alias)*]),)?)*],
            ))
            variants: [$($number $gates)*]
        )
    };
}

/// Gives `plan`, less the variants that `cfg` removes.
///
/// ```text
/// plan: (Plan::new(..)) variants: [0 [] 1 [cfg (unix)]]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_without_absent {
    (plan: $plan:tt variants: [$($number:tt [])*]) => {
        $plan
    };
    (plan: $plan:tt variants: [$($number:tt [$(cfg $cfg:tt)*])*]) => {
        $plan.without_absent(&[$($(#[cfg $cfg])* $number),*])
    };
    (plan: $plan:tt variants: [$($number:tt $gates:tt)*]) => {
        $plan.without_absent(&[$($crate::__cyclic_gated!(
            gates: $gates cfg: [] allow: [] value: ($number) absent: (__cyclic::NONE)
        )),*])
    };
}

/// Gives an array of the variants that are present, in the order of declaration.
///
/// A variant is written with braces, as in `Size::FIRST {}`, so that the path can never name a
/// constant instead.
///
/// ```text
/// enum: Size wrapper: [] columns: { variants: [Large Small] numbers: [0 1] gates: [[] [cfg (unix)]] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declared {
    (
        enum: $enum:ident wrapper: []
        columns: { variants: [$($variant:ident)*] numbers: $numbers:tt gates: [$([$(cfg $cfg:tt)*])*] }
    ) => {
        [$($(#[cfg $cfg])* $enum::$variant {}),*]
    };
    (
        enum: $enum:ident wrapper: $wrapper:tt
        columns: { variants: [$($variant:ident)*] numbers: $numbers:tt gates: [$($gates:tt)*] }
    ) => {
        __cyclic::only_present::<Self, { __CYCLIC_PLAN.count }>(&[$($crate::__cyclic_gated!(
            gates: $gates cfg: [] allow: []
            value: (__cyclic::Some($crate::__cyclic_wrap!(wrapper: $wrapper value: ($enum::$variant {}))))
            absent: (__cyclic::None)
        )),*])
    };
}

/// Gives an array with a `()` for each variant, absent or not.
///
/// ```text
/// columns: { variants: [Large Small] numbers: [0 1] gates: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_units {
    (columns: { variants: [$($variant:ident $($none:lifetime)?)*] $($rest:tt)* }) => {
        [$(($($none)?)),*]
    };
}

/// Gives `value`, inside the wrapper if there is one.
///
/// ```text
/// wrapper: [Self] value: (Weekday::Sun {})
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_wrap {
    (wrapper: [$($wrapper:ident)?] value: $value:tt) => {
        $($wrapper)? $value
    };
}

/// Gives the `match` that picks the links of a variant.
///
/// ```text
/// on: (self) enum: Size columns: { variants: [Large Small] numbers: [0 1] gates: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match_links {
    (
        on: $on:tt enum: $enum:ident
        columns: { variants: [$($variant:ident)*] numbers: [$($number:tt)*] gates: [$($gates:tt)*] }
    ) => {
        // If a variant has no arm, rustc suggests adding one to this file, unless the last two arms
        // come from different macros. That is all that the last arm is for.
        $crate::__cyclic_match!(
            on: $on enum: $enum arms: [$($variant $gates (__cyclic::links_at::<Self>($number)))*]
            last: { _ if false => loop {}, }
        )
    };
}

/// Gives a `match` with an arm for each variant that is present, and then the arm `last`.
///
/// ```text
/// on: (self) enum: Size arms: [Large [] (500) Small [cfg (unix)] (250)] last: { _ => absent(), }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match {
    (
        on: ($($on:tt)+) enum: $enum:ident arms: [$($variant:ident [$(cfg $cfg:tt)*] ($($value:tt)*))*]
        last: { $($last:tt)* }
    ) => {
        match $($on)+ {
            $($(#[cfg $cfg])* $enum::$variant {} => $($value)*,)*
            $($last)*
        }
    };
    (on: $on:tt enum: $enum:ident arms: [$($variant:ident $gates:tt $value:tt)*] last: { $($last:tt)* }) => {
        match ($crate::__private::Probe { variant: $crate::__private::Some $on }) {
            $(
                $crate::__cyclic_gated!(gates: $gates cfg: [] allow: [] pattern: ($enum::$variant {})) => {
                    $crate::__cyclic_gated!(
                        gates: $gates cfg: [] allow: [] value: $value absent: ($crate::__private::absent())
                    )
                }
            )*
            $crate::__private::Probe { variant: $crate::__private::None } => $crate::__private::absent(),
            $($last)*
        }
    };
}
