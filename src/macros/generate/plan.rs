//! Generates the [`Plan`](crate::plan::Plan) of a type, which follows and checks its links.

/// Generates the expression for the `Plan`.
///
/// ```text
/// Size [Large Small] [0 1] gates: [[] []] after: [[Small] []] detached: [[] []] named: [["L"] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_plan {
    (
        $name:ident [$($variant:ident)*] [$($ordinal:tt)*] gates: $gates:tt after: $after:tt
        detached: [$([$($mark:ident $(other)? $($none:lifetime)?)?])*]
        named: [$([$($text:literal $($alias:literal)*)?])*]
    ) => {
        $crate::__cyclic_plan!(
            (__cyclic::Plan::new(
                ::core::stringify!($name),
                &[$(::core::stringify!($variant)),*],
                &$crate::__cyclic_predecessors!($after [$($variant $ordinal)*] $),
                &[$($($ordinal $($none)?,)?)*],
                &[$($(($ordinal, &[$text $(, $alias)*]),)?)*],
            ))
            gates: $gates [$($ordinal)*]
        )
    };

    // These rules remove the variants that `#[cfg]` disables. The second rule is a faster way to do
    // what the third does, for an enum whose only gates are `cfg`s.
    ($plan:tt gates: [$([])*] $ordinals:tt) => {
        $plan
    };
    ($plan:tt gates: [$([$(cfg $cfg:tt)*])*] [$($ordinal:tt)*]) => {
        $plan.without_absent(&[$($(#[cfg $cfg])* $ordinal),*])
    };
    ($plan:tt gates: [$($gates:tt)*] [$($ordinal:tt)*]) => {
        $plan.without_absent(&[$($crate::__cyclic_gated!(
            gates: $gates cfg: [] allow: [] value: ($ordinal) absent: (__cyclic::NONE)
        )),*])
    };
}

/// Generates an array with the ordinal of each variant's predecessor. The array is empty if no
/// variant has an `after`.
///
/// To turn a link into an ordinal, this defines a local macro with one rule per variant. Rules
/// compare identifiers without regard to hygiene, so this also works for links that another macro
/// generated.
///
/// ```text
/// [[Small] []] [Large 0 Small 1] $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_predecessors {
    ([$([])*] $($rest:tt)*) => {
        []
    };
    ([$([$($link:ident)?])*] [$($variant:ident $ordinal:tt)*] $d:tt) => {{
        macro_rules! __cyclic_ordinal {
            $(($variant) => { $ordinal };)*
            () => { __cyclic::NONE };
            ($d link:ident) => {
                __cyclic::find_link(
                    &[$(::core::stringify!($variant)),*], ::core::stringify!($d link)
                )
            };
        }
        [$(__cyclic_ordinal!($($link)?)),*]
    }};
}

/// Generates statements that mention the variant that each link names.
///
/// The statements do nothing at run time. They make rustc underline a misspelt link and suggest the
/// right name, and they make an editor rename the link along with the variant.
///
/// ```text
/// after: [[Small] []] gates: [[] [cfg (unix)]] [Large Small] enum: Size $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_mention_links {
    (after: [$([])*] $($rest:tt)*) => {};
    (after: [$([$($link:ident)?])*] gates: [$([])*] $variants:tt enum: $enum:ident $d:tt) => {
        let _ = [$($($enum::$link {},)?)*];
    };
    // `#[cfg]` may remove the variant that a link refers to, so each statement needs the gates of
    // that variant. A local macro looks them up.
    (
        after: [$([$($link:ident)?])*] gates: [$($gates:tt)*] [$($variant:ident)*] enum: $enum:ident
        $d:tt
    ) => {
        macro_rules! __cyclic_mention_link {
            $(($variant $d link:ident) => {
                $crate::__cyclic_gated! {
                    gates: $gates cfg: [] allow: [] item: { let _ = $enum::$d link {}; }
                }
            };)*
            ($d unknown:ident $d link:ident) => { let _ = $enum::$d link {}; };
        }
        $($(__cyclic_mention_link! { $link $link })?)*
    };
}
