//! Rewrites the valid headers that the pattern in `header.rs` cannot match.
//!
//! There are two such forms. One is an extra with a generic type, as in `Into<Word<u8>>`. The other
//! is a visibility that the user's own macro forwards as a `vis` fragment. Both are rare, so this
//! file takes the slow way and reads one token at a time.

/// Splits the first type off a macro call, so that each type can be read separately.
///
/// ```text
/// unread: [enum Size: Into<Word<u8>> { Small } enum Other { B }] then: __cyclic_read_enum
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_split_types {
    // A simple header needs no rewriting. Taking it in one step lets a call contain many types
    // without reaching the recursion limit.
    (
        unread: [
            $(#$attribute:tt)* $vis:vis enum $name:ident $(: $extra:ident $(+ $extras:ident)*)?
            { $($body:tt)* } $($unread:tt)+
        ]
        then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            underline [$(#$attribute)* $vis enum $name $(: $extra $(+ $extras)*)? { $($body)* }]
            then: $then call: [] syntax_error: []
        }
        $crate::__cyclic_split_types! { unread: [$($unread)+] then: $then }
    };
    (
        unread: [$(#$attribute:tt)* $vis:vis $keyword:ident $name:ident $($unread:tt)*]
        then: $then:ident
    ) => {
        $crate::__cyclic_rewrite_header! {
            extras [$($unread)*] read: [] start: [$(#$attribute)* $vis $keyword $name] name: $name
            then: $then
        }
    };
    (unread: $unread:tt then: $then:ident) => {
        $crate::__cyclic_recover_header! { not_a_type $unread then: $then }
    };
}

/// Copies one header from the first list to `read`, and then calls `__cyclic_read_headers` again.
///
/// The first word says which part of the header comes next, `extras` or `accessors`. `start` holds
/// the tokens up to and including the name of the type.
///
/// ```text
/// extras [<Word<u8>> { Small }] read: [: Into] start: [enum Size] name: Size then: ..
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_rewrite_header {
    (
        $part:ident [{ $($body:tt)* } $($unread:tt)*] read: [$($read:tt)*] start: [$($start:tt)*]
        name: $name:ident then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            { [$($read)*] start: [$($start)*] body: { $($body)* } }
            [$($start)* $($read)* { $($body)* }] then: $then call: [] syntax_error: []
        }
        $crate::__cyclic_read_headers! {
            split [$($unread)*] then: $then call: [] syntax_error: []
        }
    };
    ($part:ident [] read: $read:tt start: $start:tt name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { no_body $name }
    };
    (extras [< $($unread:tt)*] read: [] start: $start:tt name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { generics $name }
    };

    // A type argument becomes one `ty` fragment. String types stay as tokens, because the extras
    // recognise them by pattern.
    (
        extras [<$(& $($lifetime:lifetime)?)? str> $($unread:tt)*] read: [$($read:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_rewrite_header! {
            extras [$($unread)*] read: [$($read)* <$(& $($lifetime)?)? str>] $($rest)*
        }
    };
    (extras [<$type:ty> $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_rewrite_header! {
            extras [$($unread)*] read: [$($read)* <$type>] $($rest)*
        }
    };
    (extras [-> $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_rewrite_header! { accessors [$($unread)*] read: [$($read)* ->] $($rest)* }
    };
    (
        $part:ident [$(#$attribute:tt)* $word:ident $($unread:tt)*] read: [$($read:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_rewrite_header! {
            $part [$($unread)*] read: [$($read)* $(#$attribute)* $word] $($rest)*
        }
    };
    // A `vis` fragment becomes `forwarded(..)`, which has the same shape as `pub(crate)`.
    (
        $part:ident [$(#$attribute:tt)* $vis:vis $word:ident $($unread:tt)*] read: [$($read:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_rewrite_header! {
            $part [$($unread)*] read: [$($read)* $(#$attribute)* forwarded($vis) $word] $($rest)*
        }
    };
    ($part:ident [$token:tt $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_rewrite_header! { $part [$($unread)*] read: [$($read)* $token] $($rest)* }
    };
}
