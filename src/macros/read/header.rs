//! Reads all that stands before the braces of each type.

/// Passes each type in the call to the macro `then`, which checks that it has the right form.
///
/// The first token says what happens if the call does not fit: `split` it into single types, or let
/// rustc `underline` the token that does not fit. For a type that has been split off, it is that type
/// without its extras and accessors, which can still be declared.
///
/// The type of an extra is taken as tokens, since no later pattern could tell `&str` from `u8` inside
/// a `ty` fragment. The visibility and name of a kind or an accessor are taken as words for a like reason:
/// no pattern could tell that a `vis` fragment is empty.
///
/// ```text
/// split [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }]
/// then: __cyclic_read_enum call: [..] syntax_error: []
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_headers {
    (
        $on_mistake:tt [$(
            $(#$attribute:tt)* $vis:vis $keyword:ident $name:ident $(($($field:tt)*))?
            $(as $(#$on_kind:tt)* $($kind:ident $(($($kind_scope:tt)*))?)+)?
            $(
                : $(#$on_extra:tt)* $($extra:ident)::+
                $(<$type:tt $($lifetime:lifetime)? $($word:ident)? $(:: $segment:ident)*>)?
                $(($($option:tt)*))?
                $(
                    + $(#$on_extras:tt)* $($extras:ident)::+
                    $(<$types:tt $($lifetimes:lifetime)? $($words:ident)? $(:: $segments:ident)*>)?
                    $(($($options:tt)*))?
                )*
            )?
            $(-> $($(#$on_accessor:tt)* $($accessor:ident $(($($scope:tt)*))?)+: $data:ty),+ $(,)?)?
            { $($body:tt)* }
        )*]
        then: $then:ident call: $call:tt syntax_error: $syntax_error:tt
    ) => {
        $crate::$then! {
            call: $call
            $({
                [$keyword $name $(($($field)*))? $(as $($kind $(($($kind_scope)*))?)+)?]
                vis: [$vis] body: { $($body)* }
                header: {
                    extras: [$(
                        {
                            $(#$on_extra)*
                            [$($extra)::+ $(<$type $($lifetime)? $($word)? $(:: $segment)*>)?]
                            $(($($option)*))?
                        }
                        $({
                            $(#$on_extras)*
                            [$($extras)::+ $(<$types $($lifetimes)? $($words)? $(:: $segments)*>)?]
                            $(($($options)*))?
                        })*
                    )?]
                    attributes: [$(#$attribute)*] on_kind: [$($(#$on_kind)*)?]
                    accessors: [$($({
                        attributes: [$(#$on_accessor)*] words: [$($accessor $(($($scope)*))?)+] type: $data
                    })+)?]
                    syntax_error: $syntax_error
                }
            })*
        }
    };
    (split $tokens:tt then: $then:ident $($rest:tt)*) => {
        $crate::__cyclic_split_types! { unread: $tokens then: $then }
    };
    ([$($bare:tt)*] $whole:tt then: $then:ident $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { bare: [$($bare)*] whole: $whole then: $then }
    };
}

/// Cuts the first type off a call that could not be read whole, so that a mistake in one type does not
/// lose the others.
///
/// ```text
/// unread: [enum Size: Display, Ord { Small } enum Other { B }] then: __cyclic_read_enum
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_split_types {
    // A type with a simple header is cut off in one step, so that a call may have many.
    (
        unread: [
            $(#$attribute:tt)* $vis:vis enum $name:ident $(: $extra:ident $(+ $extras:ident)*)? { $($body:tt)* }
            $($unread:tt)+
        ]
        then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            underline [$(#$attribute)* $vis enum $name $(: $extra $(+ $extras)*)? { $($body)* }]
            then: $then call: [] syntax_error: []
        }
        $crate::__cyclic_split_types! { unread: [$($unread)+] then: $then }
    };
    (unread: [$(#$attribute:tt)* $vis:vis $keyword:ident $name:ident $($unread:tt)*] then: $then:ident) => {
        $crate::__cyclic_find_body! {
            extras [$($unread)*] read: [] start: [$(#$attribute)* $vis $keyword $name] name: $name then: $then
        }
    };
    (unread: [$stray:tt $($unread:tt)*] then: $then:ident) => {
        ::core::compile_error! {
            ::core::concat!(
                "expected a type, but found ", $crate::__cyclic_backticks!($stray),
                "; the call holds only types, which follow each other with nothing between them"
            )
        }
        $crate::__cyclic_read_headers! { split [$($unread)*] then: $then call: [] syntax_error: [] }
    };
}

/// Walks through one header to its braces, and has that type read alone. `start` holds the type up to
/// its name. The first word says whether the walk is among the `extras` or the `accessors`.
///
/// On the way, it rewrites the two sound forms that `__cyclic_read_headers` cannot take: a type with
/// generic arguments, as in `Into<Word<u8>>`, and a visibility that another macro forwards.
///
/// ```text
/// extras [Ord { Small } enum Other { B }] read: [: Display,] start: [enum Size] name: Size then: ..
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_body {
    (
        $part:ident [{ $($body:tt)* } $($unread:tt)*] read: [$($read:tt)*] start: [$($start:tt)*]
        name: $name:ident then: $then:ident
    ) => {
        $crate::__cyclic_read_headers! {
            [$($start)* { $($body)* }] [$($start)* $($read)* { $($body)* }] then: $then call: [] syntax_error: []
        }
        $crate::__cyclic_read_headers! { split [$($unread)*] then: $then call: [] syntax_error: [] }
    };
    ($part:ident [] read: $read:tt start: $start:tt name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_error_as_type! { $name: "there are no variants; write them in braces after the header" }
    };
    (extras [< $($unread:tt)*] read: [] start: $start:tt name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_error_as_type! { $name: "the type cannot have generics; remove them" }
    };

    // The kind of an enum, and the field of a newtype, count as part of the start.
    (
        extras [as $(#$on_kind:tt)* pub $(($($scope:tt)*))? $kind:ident $($unread:tt)*] read: [] start: [$($start:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_find_body! {
            extras [$($unread)*] read: [] start: [$($start)* as $(#$on_kind)* pub $(($($scope)*))? $kind] $($rest)*
        }
    };
    (extras [as $(#$on_kind:tt)* $kind:ident $($unread:tt)*] read: [] start: [$($start:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! {
            extras [$($unread)*] read: [] start: [$($start)* as $(#$on_kind)* $kind] $($rest)*
        }
    };
    (extras [as $(#$on_kind:tt)* $vis:vis $kind:ident $($unread:tt)*] read: [] start: [$($start:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! {
            extras [$($unread)*] read: [] start: [$($start)* as $(#$on_kind)* forwarded($vis) $kind] $($rest)*
        }
    };
    (extras [($($field:tt)*) $($unread:tt)*] read: [] start: [$($start:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { extras [$($unread)*] read: [] start: [$($start)* ($($field)*)] $($rest)* }
    };

    (extras [<$(& $($lifetime:lifetime)?)? str> $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { extras [$($unread)*] read: [$($read)* <$(& $($lifetime)?)? str>] $($rest)* }
    };
    (extras [<$type:ty> $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { extras [$($unread)*] read: [$($read)* <$type>] $($rest)* }
    };
    (extras [-> $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { accessors [$($unread)*] read: [$($read)* ->] $($rest)* }
    };
    ($part:ident [$word:ident $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { $part [$($unread)*] read: [$($read)* $word] $($rest)* }
    };
    (accessors [$vis:vis $accessor:ident: $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { accessors [$($unread)*] read: [$($read)* forwarded($vis) $accessor:] $($rest)* }
    };
    ($part:ident [$token:tt $($unread:tt)*] read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_find_body! { $part [$($unread)*] read: [$($read)* $token] $($rest)* }
    };
}
