//! Turns each `after Name` into a number, and has rustc check the name.

/// Gives an array with the `written_at` of each variant's predecessor. It is empty if there are no
/// links.
///
/// It defines a macro with a rule for each variant, and calls that with each link. Rules match names
/// without regard to hygiene, so a link that another macro wrote finds its variant too. `dollar`
/// must be a `$`, which the output of a macro cannot write for itself.
///
/// ```text
/// after: [[Small] []] variants: [Large 0 Small (1)] dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_predecessors {
    (after: [$([])*] $($rest:tt)*) => {
        []
    };
    (after: [$([$($link:ident)?])*] variants: [$($variant:ident $number:tt)*] dollar: $d:tt) => {{
        macro_rules! __cyclic_written_at {
            $(($variant) => { $number };)*
            () => { __cyclic::NONE };
            ($d link:ident) => {
                __cyclic::find_link(&[$(__cyclic::stringify!($variant)),*], __cyclic::stringify!($d link))
            };
        }
        [$(__cyclic_written_at!($($link)?)),*]
    }};
}

/// Gives statements that name the variant of each link, and that warn of a stray comma.
///
/// Naming the variant does two things. rustc underlines a misspelt link and suggests the right name,
/// and an editor that renames the variant renames the link too.
///
/// ```text
/// enum: Size
/// columns: { variants: [Large Small] numbers: [0 (1)] gates: [[] []] }
/// clauses: { named: [[] []] detached: [[] []] after: [[Small] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_links {
    (
        enum: $enum:ident
        columns: { variants: $variants:tt numbers: $numbers:tt gates: $gates:tt }
        clauses: { named: $named:tt detached: $detached:tt after: $after:tt }
    ) => {
        $crate::__cyclic_name_links! { after: $after gates: $gates variants: $variants enum: $enum dollar: $ }
        $crate::__cyclic_warn_of_comma! { variants: $variants detached: $detached after: $after dollar: $ }
    };
}

/// Names the variant of each link, under the gates of that variant, since `cfg` may remove it.
///
/// ```text
/// after: [[Small] []] gates: [[] [cfg (unix)]] variants: [Large Small] enum: Size dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_name_links {
    (after: [$([])*] $($rest:tt)*) => {};
    (after: [$([$($link:ident)?])*] gates: [$([])*] variants: $variants:tt enum: $enum:ident dollar: $d:tt) => {
        let _ = [$($($enum::$link {},)?)*];
    };
    (
        after: [$([$($link:ident)?])*] gates: [$($gates:tt)*] variants: [$($variant:ident)*]
        enum: $enum:ident dollar: $d:tt
    ) => {
        macro_rules! __cyclic_name_link {
            $(($variant $d link:ident) => {
                $crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: { let _ = $enum::$d link {}; } }
            };)*
            ($d unknown:ident $d link:ident) => { let _ = $enum::$d link {}; };
        }
        $($(__cyclic_name_link! { $link $link })?)*
    };
}

/// Warns of `Idle, detached`, which declares a variant called `detached`. The first variant, and one
/// with a link or a `detached` of its own, cannot be that slip.
///
/// It searches in the way that `__cyclic_if_among` does, but needs the token that it finds, so that
/// rustc underlines it.
///
/// ```text
/// variants: [Idle detached] detached: [[] []] after: [[] []] dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_warn_of_comma {
    (
        variants: [$first:tt $($variant:tt)*]
        detached: [$first_detached:tt $($detached:tt)*]
        after: [$first_link:tt $($link:tt)*]
        dollar: $d:tt
    ) => {
        macro_rules! __cyclic_warn {
            $(($variant $detached $link) => { __cyclic::warnings::$variant };)*
            (detached [] []) => { () };
        }
        let () = __cyclic_warn!(detached [] []);
    };
}
