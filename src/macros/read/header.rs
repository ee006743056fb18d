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
    ({ $($parts:tt)* } $tokens:tt then: $then:ident $($rest:tt)*) => {
        $crate::__cyclic_recover_header! { $($parts)* $tokens then: $then }
    };
}
