//! Takes apart the variants of a type, into a column for each kind of clause.
//!
//! rustc's matcher has a quadratic case. Each time an optional part of a pattern matches, and a
//! later optional part could capture something, it copies all that it has captured so far. That
//! shapes this file: a body that has only links gets a pattern of its own, which ends with the link.

/// Reads a body that has at most links, which takes linear time. Any other body goes on to
/// `__cyclic_read_clauses`, once it is known not to be enormous.
///
/// ```text
/// body: { Large after Small, Small } name: Size type: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_body {
    (
        body: { $($(#$attribute:tt)* $variant:ident $($none:lifetime @)? $(after $predecessor:ident)?),* $(,)? }
        name: $name:ident type: $type:tt
    ) => {
        $crate::__cyclic_number! {
            variants: [$($variant)*] name: $name type: $type
            columns: {
                attributes: [$([$(#$attribute)*])*]
                discriminants: [$([$($none)?])*]
                clauses: {
                    named: [$([$($none)?])*]
                    detached: [$([$($none)?])*]
                    after: [$([$($predecessor)?])*]
                    data: [$([$($none)?])*]
                }
            }
        }
    };
    // A body of fewer than 4,096 tokens cannot have too many variants, so they are not even counted.
    (body: { $($token:tt)* } name: $name:ident type: $type:tt) => {
        $crate::__cyclic_if_long! {
            list: [$($token)*] quarterings: [. . . . . .] then: __cyclic_count_variants else: __cyclic_read_clauses
            with: { body: { $($token)* } name: $name type: $type }
        }
    };
}

/// Reads a body with any clauses. It takes what `__cyclic_read_body` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_clauses {
    // Discriminants after the link. This rule comes first, because the next would fail for good at
    // `= -CONSTANT`, once it had started to read a literal.
    (
        body: {
            $(
                $(#$attribute:tt)* $variant:ident
                $(named $($text:literal)|+)? $(detached $($none:lifetime @)?)? $(after $predecessor:ident)?
                $(= $discriminant:expr)? $(=> $data:expr)?
            ),* $(,)?
        }
        name: $name:ident type: $type:tt
    ) => {
        $crate::__cyclic_number! {
            variants: [$($variant)*] name: $name type: $type
            columns: {
                attributes: [$([$(#$attribute)*])*]
                discriminants: [$([$(= $discriminant)?])*]
                clauses: {
                    named: [$([$($($text)+)?])*]
                    detached: [$([$(detached $($none)?)?])*]
                    after: [$([$($predecessor)?])*]
                    data: [$([$($data)?])*]
                }
            }
        }
    };

    // Literal discriminants before the link.
    (
        body: {
            $(
                $(#$attribute:tt)* $variant:ident $(= $discriminant:literal)?
                $(named $($text:literal)|+)? $(detached $($none:lifetime @)?)? $(after $predecessor:ident)?
                $(=> $data:expr)?
            ),* $(,)?
        }
        name: $name:ident type: $type:tt
    ) => {
        $crate::__cyclic_number! {
            variants: [$($variant)*] name: $name type: $type
            columns: {
                attributes: [$([$(#$attribute)*])*]
                discriminants: [$([$(= $discriminant)?])*]
                clauses: {
                    named: [$([$($($text)+)?])*]
                    detached: [$([$(detached $($none)?)?])*]
                    after: [$([$($predecessor)?])*]
                    data: [$([$($data)?])*]
                }
            }
        }
    };

    (body: $body:tt name: $name:ident type: $type:tt) => {
        $crate::__cyclic_find_mistake! {
            unread: $body
            sound: []
            fuel: [
                . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
                . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
            ]
            name: $name type: $type
        }
    };
}
