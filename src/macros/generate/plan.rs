//! Generates the plan.

/// Writes the `Plan` of the type.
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

    // These rules take out the variants that `cfg` removes.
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

/// Writes an array with the number of each variant's predecessor. It is empty if there are no links.
///
/// It defines a macro with a rule for each variant, and calls that with each link. Rules match names
/// without regard to hygiene, so a link that another macro wrote finds its variant too. The last token
/// must be a `$`, which the output of a macro cannot write for itself.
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
                __cyclic::find_link(&[$(::core::stringify!($variant)),*], ::core::stringify!($d link))
            };
        }
        [$(__cyclic_ordinal!($($link)?)),*]
    }};
}

/// Writes statements that name the variant of each link.
///
/// That does two things. rustc underlines a misspelt link and suggests the right name, and an editor
/// that renames the variant renames the link too.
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
    // `cfg` may remove the variant that a link names, so each link looks up that variant's gates.
    (after: [$([$($link:ident)?])*] gates: [$($gates:tt)*] [$($variant:ident)*] enum: $enum:ident $d:tt) => {
        macro_rules! __cyclic_mention_link {
            $(($variant $d link:ident) => {
                $crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: { let _ = $enum::$d link {}; } }
            };)*
            ($d unknown:ident $d link:ident) => { let _ = $enum::$d link {}; };
        }
        $($(__cyclic_mention_link! { $link $link })?)*
    };
}
