//! The code that names every variant: the two constants that list them, and any `match` on them.
//!
//! Each macro here has two rules. If the only gates are `cfg`s, the first rule writes them straight
//! onto the code. Otherwise the second calls `__cyclic_gated` for each variant, which builds more
//! slowly but gives the same machine code.

/// Gives `__CYCLIC_PLAN`, and `__CYCLIC_VARIANTS`, which holds the links of each variant.
///
/// ```text
/// name: Size enum: Size wrapper: [] rename: []
/// columns: { variants: [Large Small] numbers: [0 (1)] gates: [[] [cfg (unix)]] }
/// clauses: { named: [["L"] []] detached: [[] []] after: [[Small] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_variants {
    (
        name: $name:ident enum: $enum:ident wrapper: $wrapper:tt rename: [$($case:literal)?]
        columns: { variants: [$($variant:ident)*] numbers: [$($number:tt)*] gates: [$($gates:tt)*] }
        clauses: {
            named: [$([$($text:literal $($alias:literal)*)?])*]
            detached: [$([$(detached $($none:lifetime)?)?])*]
            after: $after:tt
        }
    ) => {
        const __CYCLIC_PLAN: &__cyclic::Plan = &$crate::__cyclic_without_absent!(
            plan: (__cyclic::Plan::new(
                __cyclic::stringify!($name),
                &[$(__cyclic::stringify!($variant)),*],
                &$crate::__cyclic_predecessors!(after: $after variants: [$($variant $number)*] dollar: $),
                &[$($($number $($none)?,)?)*],
                &[$($(($number, &[$text $(, $alias)*]),)?)*],
            ))
            variants: [$($number $gates)*]
        ) $(.rename($case))?;

        const __CYCLIC_VARIANTS: &__cyclic::Variants<__CyclicArray<$name>, [__cyclic::Links<$name>]> =
            &$crate::__cyclic_build!(enum: $enum wrapper: $wrapper variants: [$($variant $gates)*]);
    };
}

/// Gives `plan`, less the variants that `cfg` removes.
///
/// ```text
/// plan: (Plan::new(..)) variants: [0 [] (1) [cfg (unix)]]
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

/// Gives the value of `__CYCLIC_VARIANTS`.
///
/// A variant is written with braces, as in `Size::FIRST {}`, so that the path can never name a
/// constant instead. The array of units tells `build` how many variants were written.
///
/// ```text
/// enum: Size wrapper: [] variants: [Large [] Small [cfg (unix)]]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_build {
    (enum: $enum:ident wrapper: [] variants: [$($variant:ident $($none:lifetime)? [$(cfg $cfg:tt)*])*]) => {
        __cyclic::build(__CYCLIC_PLAN, [$($(#[cfg $cfg])* $enum::$variant {}),*], [$(($($none)?)),*])
    };
    (enum: $enum:ident wrapper: $wrapper:tt variants: [$($variant:ident $($none:lifetime)? [$($gate:tt)*])*]) => {
        __cyclic::build(
            __CYCLIC_PLAN,
            __cyclic::only_present(&[$($crate::__cyclic_gated!(
                gates: [$($gate)*] cfg: [] allow: []
                value: (__cyclic::Some($crate::__cyclic_wrap!(wrapper: $wrapper value: ($enum::$variant {}))))
                absent: (__cyclic::None)
            )),*]),
            [$(($($none)?)),*],
        )
    };
}

/// Gives `value`, inside the wrapper if there is one.
///
/// ```text
/// wrapper: [Week] value: (Weekday::Sun {})
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_wrap {
    (wrapper: [$($wrapper:ident)?] value: $value:tt) => {
        $($wrapper)? $value
    };
}

/// Gives the `match` that picks the links of a variant out of `table`.
///
/// ```text
/// on: (self) enum: Size table: table columns: { variants: [Large Small] numbers: [0 (1)] gates: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match_links {
    (
        on: $on:tt enum: $enum:ident table: $table:ident
        columns: { variants: [$($variant:ident)*] numbers: [$($number:tt)*] gates: [$($gates:tt)*] }
    ) => {
        // If a variant has no arm, rustc suggests adding one to this file, unless the last two arms
        // come from different macros. That is all that the last arm is for.
        $crate::__cyclic_match!(
            on: $on enum: $enum arms: [$($variant $gates ($table[$number]))*] last: { _ if false => loop {}, }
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
                    $crate::__cyclic_gated!(gates: $gates cfg: [] allow: [] value: $value absent: ($crate::__private::absent()))
                }
            )*
            $crate::__private::Probe { variant: $crate::__private::None } => $crate::__private::absent(),
            $($last)*
        }
    };
}
