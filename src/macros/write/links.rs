//! Turns each `after Name` into a number, and has rustc check the name.

/// Gives an array with the `written_at` of each variant's predecessor. It is empty if there are no
/// links.
///
/// It defines a macro with a rule for each variant, and calls that with each link. Rules match names
/// without regard to hygiene, so a link that another macro wrote finds its variant too. `dollar`
/// must be a `$`, which the output of a macro cannot write for itself.
///
/// ```text
/// after: [[Small] []] variants: [Large 0 Small 1] dollar: $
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

/// Gives statements that name the variant of each link.
///
/// That does two things. rustc underlines a misspelt link and suggests the right name, and an editor
/// that renames the variant renames the link too.
///
/// ```text
/// clauses: { named: [[] []] detached: [[] []] after: [[Small] []] }
/// columns: { variants: [Large Small] numbers: [0 1] gates: [[] [cfg (unix)]] } enum: Size dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_name_links {
    (clauses: { named: $named:tt detached: $detached:tt after: [$([])*] } $($rest:tt)*) => {};
    (
        clauses: { named: $named:tt detached: $detached:tt after: [$([$($link:ident)?])*] }
        columns: { variants: $variants:tt numbers: $numbers:tt gates: [$([])*] } enum: $enum:ident dollar: $d:tt
    ) => {
        let _ = [$($($enum::$link {},)?)*];
    };
    // `cfg` may remove the variant that a link names, so each link looks up that variant's gates.
    (
        clauses: { named: $named:tt detached: $detached:tt after: [$([$($link:ident)?])*] }
        columns: { variants: [$($variant:ident)*] numbers: $numbers:tt gates: [$($gates:tt)*] }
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
/// clauses: { named: [[] []] detached: [[] []] after: [[] []] }
/// columns: { variants: [Idle detached] numbers: [0 1] gates: [[] []] } dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_warn_of_comma {
    (
        clauses: {
            named: $named:tt
            detached: [$first_detached:tt $([$($detached:tt)?])*]
            after: [$first_link:tt $([$($link:tt)?])*]
        }
        columns: { variants: [$first:tt $($variant:tt)*] $($columns:tt)* }
        dollar: $d:tt
    ) => {
        macro_rules! __cyclic_warn {
            $(($variant $($detached)? $($link)?) => { let () = __cyclic::warnings::$variant; };)*
            (detached) => {};
        }
        __cyclic_warn! { detached }
    };
}
