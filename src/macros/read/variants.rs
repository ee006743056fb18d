//! Reads the variants of a type, and completes the record with a list for each kind of clause.
//!
//! rustc's matcher has a quadratic case. Each time an optional part of a pattern matches, and a later
//! optional part could capture something, it copies all that it has captured so far. So a body that
//! has only links gets a pattern of its own, and any other body is counted before it is read.

/// The first word says how far reading has come: the body is `fresh`, it has been `counted`, or it is
/// read once more so that rustc will `underline` a mistake in it.
///
/// ```text
/// fresh { Large after Small, Small } name: Size form: { .. } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_variants {
    (
        $state:ident { $($(#$attribute:tt)* $variant:ident $(@ $none:lifetime)? $(after $link:ident)?),* $(,)? }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*] attributes: [$([$(#$attribute)*])*]
                shape: { discriminants: [$([$($none)?])*] fields: [$([$($none)?])*] other: [] }
                chain: { after: [$([$($link)?])*] detached: [$([$($none)?])*] named: [$([$($none)?])*] }
                data: [$([$($none)?])*]
            }
        }
    };

    // A body of fewer than 4,096 tokens cannot have too many variants, so they are not even counted.
    (fresh { $($token:tt)* } $($record:tt)*) => {
        $crate::__cyclic_if_len_at_least! {
            list: [$($token)*] power: [. . . . . .]
            then: { $crate::__cyclic_check_variant_count! { { $($token)* } { $($token)* } { $($record)* } } }
            else: { $crate::__cyclic_read_variants! { counted { $($token)* } $($record)* } }
        }
    };

    // The discriminants stand after the link. This rule comes first, because the next would fail for
    // good at `= -CONSTANT`, once it had started to read a literal.
    (
        $state:ident {
            $(
                $(#$attribute:tt)* $variant:ident $(@ $none:lifetime)? $(($($tuple:tt)*))? $({ $($struct:tt)* })?
                $(named $($text:literal)|+)? $(detached $(@ $off:lifetime)?)? $(other $(@ $other:lifetime)?)?
                $(after $link:ident)? $(= $discriminant:expr)? $(=> $data:expr)?
            ),* $(,)?
        }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*] attributes: [$([$(#$attribute)*])*]
                shape: {
                    discriminants: [$([$(= $discriminant)?])*] fields: [$([$(($($tuple)*))? $({ $($struct)* })?])*]
                    other: [$($($variant $($other)?)?)*]
                }
                chain: {
                    after: [$([$($link)?])*] detached: [$([$(detached $($off)?)? $(other $($other)?)?])*]
                    named: [$([$($($text)+)?])*]
                }
                data: [$([$($data)?])*]
            }
        }
    };

    // The discriminants are literals, and stand before the link.
    (
        $state:ident {
            $(
                $(#$attribute:tt)* $variant:ident $(@ $none:lifetime)? $(($($tuple:tt)*))? $({ $($struct:tt)* })?
                $(= $discriminant:literal)? $(named $($text:literal)|+)? $(detached $(@ $off:lifetime)?)?
                $(other $(@ $other:lifetime)?)? $(after $link:ident)? $(=> $data:expr)?
            ),* $(,)?
        }
        $($record:tt)*
    ) => {
        $crate::__cyclic_assign_ordinals! {
            [$($variant)*] {
                $($record)* variants: [$($variant)*] gates: [$([$($none)?])*] attributes: [$([$(#$attribute)*])*]
                shape: {
                    discriminants: [$([$(= $discriminant)?])*] fields: [$([$(($($tuple)*))? $({ $($struct)* })?])*]
                    other: [$($($variant $($other)?)?)*]
                }
                chain: {
                    after: [$([$($link)?])*] detached: [$([$(detached $($off)?)? $(other $($other)?)?])*]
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

/// Has a body read, unless it has more than 4,096 variants. It takes the body twice, and counts in linear time.
///
/// A variant with its fields happens to fit a `meta` fragment, and every word and value in a clause to be an
/// expression. So one repetition skips them all, and the pattern has no optional part that captures.
///
/// ```text
/// { Small(u8) named "S", Large } { Small(u8) named "S", Large } { name: Size form: { .. } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_variant_count {
    ({ $($(#$attribute:tt)* $variant:meta $($(=)? $(=>)? $clause:expr)*),+ $(,)? } $body:tt $record:tt) => {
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
