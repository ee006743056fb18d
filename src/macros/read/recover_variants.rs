//! Reports a syntax error among the variants, and still declares the type.
//!
//! Valid input never reaches this file. Declaring the type keeps it known to the editor while the
//! user is typing, and avoids a further error at each place where the type is used.

/// Declares a type whose variants are all the identifiers that could be meant as variants.
///
/// It goes through the input word by word. Splitting at commas would lose a variant, because a line
/// that is still being typed has no comma yet.
///
/// To stay within the recursion limit, each skipped token uses up one dot in `steps`. When no dots
/// remain, the rule `skim` reads the rest in one step, taking the first identifier after each
/// comma.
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
                $name: "syntax error in a variant (the next error shows where); the expected form \
                        is `Variant [= literal] [named \"name\" | \"alias\"] [after Other | \
                        detached] [=> data],` with a comma only at the end; if any discriminant is \
                        not a literal, put all discriminants after the link, as in \
                        `Variant after Other = 1 << 2`"
            }]
            name: $name $($record)*
        }
    };
    (unread: { $(, $($unread:tt)*)? } found: $found:tt steps: [] $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { skim { $($($unread)*)? } { found: $found $($rest)* } }
    };
    // Each word or value in a clause is a valid expression, so one repetition skips all clauses.
    (
        skim { $($(#$attribute:tt)* $variant:ident $($(=)? $(=>)? $clause:expr)*),* $(,)? }
        $state:tt
    ) => {
        $crate::__cyclic_recover_variants! { [$({ $(#$attribute)* $variant })*] $state }
    };
    (skim $malformed:tt $state:tt) => {
        $crate::__cyclic_recover_variants! { [] $state }
    };
    (unread: {} found: $found:tt steps: $steps:tt $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { [] { found: $found $($rest)* } }
    };
    // This is the last step. The error is also used as the body of each accessor. Both copies have
    // the same span, so rustc reports it only once.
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
                extras: $extras attributes: $on_type on_kind: $on_kind accessors: $accessors
                syntax_error: [$($error)*]
            }
        }
    };

    // These rules drop the clauses. The first one handles an unfinished line `A after`, followed by
    // a line `B after C`. There, `B` is a variant and must be kept.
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

    // Drop a `#` that has no brackets. Otherwise the next word would be parsed as an attribute.
    (unread: { # $word:ident $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_recover_variants! { unread: { $word $($unread)* } $($rest)* }
    };

    // Any other identifier is a variant. Its fields are kept.
    (
        unread: { $(#$attribute:tt)* $variant:ident($($field:tt)*) other $($unread:tt)* }
        found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant($($field)*) other,]
            $($rest)*
        }
    };
    (
        unread: { $(#$attribute:tt)* $variant:ident($($field:tt)*) $($unread:tt)* }
        found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant($($field)*),]
            $($rest)*
        }
    };
    (
        unread: { $(#$attribute:tt)* $variant:ident { $($field:tt)* } $($unread:tt)* }
        found: [$($found:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant { $($field)* },]
            $($rest)*
        }
    };
    (
        unread: { $(#$attribute:tt)* $variant:ident $($unread:tt)* } found: [$($found:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: [$($found)* $(#$attribute)* $variant,] $($rest)*
        }
    };
    (
        unread: { $skipped:tt $($unread:tt)* } found: $found:tt steps: [$(. $($steps:tt)*)?]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_recover_variants! {
            unread: { $($unread)* } found: $found steps: [$($($steps)*)?] $($rest)*
        }
    };
}
