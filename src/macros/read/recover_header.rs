//! Reports a syntax error in a header, and still declares the type if possible.
//!
//! Valid input never reaches this file. Declaring the type keeps it known to the editor while the
//! user is typing, and avoids a further error at each place where the type is used.

/// Reports a malformed header, and declares the type without its extras and accessors.
///
/// The input has four parts: the tokens between the type's name and its body, the tokens up to and
/// including the name, the body, and the complete declaration.
///
/// ```text
/// [: Display, Ord] start: [enum Size] body: { Small } [enum Size: Display, Ord { Small }]
/// then: __cyclic_read_enum
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_recover_header {
    (no_body $name:ident) => {
        $crate::__cyclic_error_as_type! {
            $name: "the variants are missing; write them in braces"
        }
    };
    (generics $name:ident) => {
        $crate::__cyclic_error_as_type! { $name: "the type cannot have generics; remove them" }
    };
    (not_a_type [$stray:tt $($unread:tt)*] then: $then:ident) => {
        ::core::compile_error! {
            ::core::concat!(
                "expected a type, but found ", $crate::__cyclic_backticks!($stray),
                "; the macro accepts only type declarations, with nothing between them"
            )
        }
        $crate::__cyclic_read_headers! {
            split [$($unread)*] then: $then call: [] syntax_error: []
        }
    };

    // An `impl` block is not a type, so it gets the error for a wrong keyword instead.
    (
        keep: $kept:tt start: [$(#$attribute:tt)* $vis:vis impl $name:ident] body: $body:tt $all:tt
        then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            underline [impl $name $body] then: $then call: [] syntax_error: []
        }
    };
    (
        keep: [$($kept:tt)*] start: [$(#$attribute:tt)* $vis:vis $keyword:ident $name:ident]
        body: $body:tt $all:tt then: $then:ident
    ) => {
        // The error is placed in a `Deref` impl. rustc then stops reporting missing methods on the
        // type, such as the accessors that were dropped.
        impl ::core::ops::Deref for $name {
            type Target = [(); $crate::__cyclic_error! {
                $name: "syntax error before the opening brace (the next error shows where); the \
                        expected form, without generics, is `Name [as Kind] [: Extra + Extra] [-> \
                        accessor: Type, accessor: Type]`"
            }];

            fn deref(&self) -> &Self::Target {
                loop {}
            }
        }
        $crate::__cyclic_read_headers! { underline $all then: $then call: [] syntax_error: [] }
        $crate::__cyclic_read_headers! {
            underline [$(#$attribute)* $vis $keyword $name $($kept)* $body]
            then: $then call: [] syntax_error: [loop {}]
        }
    };

    // These rules keep the field of a newtype, or the kind of an enum, and drop everything else.
    ([($($field:tt)*) $($dropped:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { keep: [($($field)*)] $($rest)* }
    };
    ([as $(#$on_kind:tt)* $vis:ident($($scope:tt)*) $kind:ident $($dropped:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_recover_header! {
            keep: [as $(#$on_kind)* $vis($($scope)*) $kind] $($rest)*
        }
    };
    // The build fails anyway, so the kind can be public whatever its visibility was.
    ([as $(#$on_kind:tt)* $vis:vis $kind:ident $($dropped:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { keep: [as $(#$on_kind)* pub $kind] $($rest)* }
    };
    ($dropped:tt $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { keep: [] $($rest)* }
    };
}
