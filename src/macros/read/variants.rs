//! Reads the variants of a type, and adds a list to the record for each kind of clause.
//!
//! A pattern with many optional parts takes quadratic time in rustc, which copies all earlier
//! captures whenever such a part matches. This file limits the damage in two ways. Variants that
//! have no clause except `after` are matched by a simpler pattern. Any other list of variants is
//! counted first, so that an enum with too many variants is rejected quickly.

/// Matches the variants, and calls `__cyclic_assign_ordinals`. The first word is one of:
///
/// - `fresh`: the variants have not been counted yet.
/// - `counted`: there are at most 4,096 variants, so the slow patterns may run.
/// - `underline`: like `counted`, but without error recovery. If the input is malformed, no rule
///   matches, so rustc points at the unexpected token.
///
/// ```text
/// fresh { Large after Small, Small } name: Size form: { .. } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_variants {
    (
        $state:ident
        { $($(#$attribute:tt)* $variant:ident $(@ $none:lifetime)? $(after $link:ident)?),* $(,)? }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*]
                attributes: [$([$(#$attribute)*])*]
                shape: { discriminants: [$([$($none)?])*] fields: [$([$($none)?])*] other: [] }
                chain: {
                    after: [$([$($link)?])*] detached: [$([$($none)?])*] named: [$([$($none)?])*]
                }
                data: [$([$($none)?])*]
            }
        }
    };

    // Fewer than 4^6 = 4,096 tokens cannot contain too many variants, so they need no counting.
    (fresh { $($token:tt)* } $($record:tt)*) => {
        $crate::__cyclic_if_len_at_least! {
            list: [$($token)*] power: [. . . . . .]
            then: {
                $crate::__cyclic_check_variant_count! {
                    { $($token)* } { $($token)* } { $($record)* }
                }
            }
            else: { $crate::__cyclic_read_variants! { counted { $($token)* } $($record)* } }
        }
    };

    // In this rule, discriminants come after the link, as in `B after A = 1 << 2`. It must be tried
    // before the next rule. That rule would start to parse `-CONSTANT` as a literal, and rustc does
    // not try other rules once a fragment fails to parse.
    (
        $state:ident {
            $(
                $(#$attribute:tt)* $variant:ident $(@ $none:lifetime)?
                $(($($tuple:tt)*))? $({ $($struct:tt)* })?
                $(named $($text:literal)|+)?
                $(detached $(@ $off:lifetime)?)? $(other $(@ $other:lifetime)?)?
                $(after $link:ident)? $(= $discriminant:expr)? $(=> $data:expr)?
            ),* $(,)?
        }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*]
                attributes: [$([$(#$attribute)*])*]
                shape: {
                    discriminants: [$([$(= $discriminant)?])*]
                    fields: [$([$(($($tuple)*))? $({ $($struct)* })?])*]
                    other: [$($($variant $($other)?)?)*]
                }
                chain: {
                    after: [$([$($link)?])*]
                    detached: [$([$(detached $($off)?)? $(other $($other)?)?])*]
                    named: [$([$($($text)+)?])*]
                }
                data: [$([$($data)?])*]
            }
        }
    };

    // In this rule, discriminants are literals and come first, as in `B = 4 after A`. The output is
    // the same as above. Reordering the input for that rule would run a slow pattern a second time.
    (
        $state:ident {
            $(
                $(#$attribute:tt)* $variant:ident $(@ $none:lifetime)?
                $(($($tuple:tt)*))? $({ $($struct:tt)* })?
                $(= $discriminant:literal)? $(named $($text:literal)|+)?
                $(detached $(@ $off:lifetime)?)? $(other $(@ $other:lifetime)?)?
                $(after $link:ident)? $(=> $data:expr)?
            ),* $(,)?
        }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*]
                attributes: [$([$(#$attribute)*])*]
                shape: {
                    discriminants: [$([$(= $discriminant)?])*]
                    fields: [$([$(($($tuple)*))? $({ $($struct)* })?])*]
                    other: [$($($variant $($other)?)?)*]
                }
                chain: {
                    after: [$([$($link)?])*]
                    detached: [$([$(detached $($off)?)? $(other $($other)?)?])*]
                    named: [$([$($($text)+)?])*]
                }
                data: [$([$($data)?])*]
            }
        }
    };

    (counted $body:tt $($record:tt)*) => {
        $crate::__cyclic_recover_variants! { $body $($record)* }
        $crate::__cyclic_read_variants! { underline $body $($record)* }
    };
}

/// Raises an error if there are more than 4,096 variants, and otherwise reads them. It takes the
/// variants twice, followed by the record.
///
/// Counting takes linear time because the pattern is simple. A variant with its fields is a valid
/// `meta` fragment, and each word or value in its clauses is a valid expression.
///
/// ```text
/// { Small(u8) named "S", Large } { Small(u8) named "S", Large }
/// { name: Size form: { .. } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_variant_count {
    (
        { $($(#$attribute:tt)* $variant:meta $($(=)? $(=>)? $clause:expr)*),+ $(,)? } $body:tt
        $record:tt
    ) => {
        $crate::__cyclic_check_variant_count! { [$([$variant])+] $body $record }
    };
    ([$first:tt $($others:tt)*] $body:tt { $($record:tt)* }) => {
        $crate::__cyclic_if_len_at_least! {
            list: [$($others)*] power: [. . . . . .]
            then: { $crate::__cyclic_assign_ordinals! { too_many { $($record)* } } }
            else: { $crate::__cyclic_read_variants! { counted $body $($record)* } }
        }
    };
    ($malformed:tt $body:tt { $($record:tt)* }) => {
        $crate::__cyclic_read_variants! { counted $body $($record)* }
    };
}
