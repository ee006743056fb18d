//! After a syntax error, says how the call should be written, and still declares the type.
//!
//! rustc itself underlines the token that does not fit. Declaring the type keeps it known to the
//! editor while a line is half typed, and spares the user an error at each use of it.

/// Declares a type with every word in its malformed body that could be a variant.
///
/// A half-typed line has no comma yet, so it runs into the next variant. That is why this goes by
/// words, and not by commas. Each comma or other token that it skips uses up a dot in `steps`. Once
/// they are gone, the recursion limit is near, and only the first word after each comma is taken.
///
/// ```text
/// { Mercury, J Venus after Mercury } name: Planet form: { .. } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_recover_variants {
    ({ $($token:tt)* } name: $name:ident $($record:tt)*) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($token)* } found: []
            steps: [. . . . . . . . . . . . . . . . . . . .]
            error: [$crate::__cyclic_error! {
                $name: "a variant is malformed where the next error points; write its clauses in this order, \
                        with `|` between aliases, and a comma only at the end: `Variant [= literal] \
                        [named \"name\" | \"alias\"] [after Other | detached] [=> data],`; if one discriminant \
                        is not a literal, they all go after the link: `Variant after Other = 1 << 2`"
            }]
            name: $name $($record)*
        }
    };
    (unread: { $(, $($unread:tt)*)? } found: $found:tt steps: [] $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { skim { $($($unread)*)? } { found: $found $($rest)* } }
    };
    // Every word and value in a clause happens to be an expression, so one repetition skips them all.
    (skim { $($(#$attribute:tt)* $variant:ident $($(=)? $(=>)? $clause:expr)*),* $(,)? } $state:tt) => {
        $crate::__cyclic_recover_variants! { [$({ $(#$attribute)* $variant })*] $state }
    };
    (skim $malformed:tt $state:tt) => {
        $crate::__cyclic_recover_variants! { [] $state }
    };
    (unread: {} found: $found:tt steps: $steps:tt $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { [] { found: $found $($rest)* } }
    };
    // The error also stands in for the data. Both copies have the same span, so rustc reports it once.
    (
        [$({ $($skimmed:tt)* })*] {
            found: [$($found:tt)*] error: [$($error:tt)*]
            name: $name:ident form: $form:tt
            header: {
                extras: $extras:tt attributes: $on_type:tt on_kind: $on_kind:tt
                accessors: $accessors:tt syntax_error: $none:tt
            }
        }
    ) => {
        $($error)*
        $crate::__cyclic_read_variants! {
            underline { $($found)* $($($skimmed)*,)* }
            name: $name form: $form
            header: {
                extras: $extras attributes: $on_type on_kind: $on_kind accessors: $accessors syntax_error: [$($error)*]
            }
        }
    };

    // Clauses are dropped. The word after `after` is a link, unless it has a link of its own.
    (unread: { after $variant:ident after $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $variant after $($unread)* } $($rest)* }
    };
    (unread: { after $link:ident $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { :: $segment:ident $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { = $discriminant:expr $(=> $data:expr)? $(, $($unread:tt)*)? } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $(, $($unread)*)? } $($rest)* }
    };
    (unread: { => $data:expr $(, $($unread:tt)*)? } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $(, $($unread)*)? } $($rest)* }
    };
    (unread: { after $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { named $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { detached $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { $(#$attribute:tt)* $type:ident :: $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $(#$attribute)* $($unread)* } $($rest)* }
    };

    // A `#` without its brackets would take the next word for an attribute.
    (unread: { # $word:ident $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $word $($unread)* } $($rest)* }
    };

    // Any other word is a variant, and keeps its fields.
    (
        unread: { $(#$attribute:tt)* $variant:ident($($field:tt)*) other $($unread:tt)* }
        found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant($($field)*) other,] $($rest)*
        }
    };
    (
        unread: { $(#$attribute:tt)* $variant:ident($($field:tt)*) $($unread:tt)* } found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant($($field)*),] $($rest)*
        }
    };
    (
        unread: { $(#$attribute:tt)* $variant:ident { $($field:tt)* } $($unread:tt)* }
        found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant { $($field)* },] $($rest)*
        }
    };
    (unread: { $(#$attribute:tt)* $variant:ident $($unread:tt)* } found: [$($found:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant,] $($rest)*
        }
    };
    (unread: { $skipped:tt $($unread:tt)* } found: $found:tt steps: [$(. $($steps:tt)*)?] $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $($unread)* } found: $found steps: [$($($steps)*)?] $($rest)* }
    };
}
