//! Reads the header of each type, which is everything before its braces.

/// Splits each type in the macro call into its parts, and passes them all to the macro `then`.
///
/// The first token says what to do if the input does not match:
///
/// - `split`: try again with one type at a time, in `rewrite_header.rs`.
/// - `underline`: match no rule, so that rustc points at the unexpected token.
/// - `{ .. }`: report a syntax error. The braces hold the input for `recover_header.rs`.
///
/// The type argument of an extra is captured as plain tokens, because later patterns could not tell
/// `&str` from `u8` inside a `ty` fragment. The visibility of a kind or an accessor is captured as
/// plain tokens too, because no pattern can tell whether a `vis` fragment is empty.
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
                        attributes: [$(#$on_accessor)*] words: [$($accessor $(($($scope)*))?)+]
                        type: $data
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
