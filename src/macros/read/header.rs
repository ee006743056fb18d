//! Takes apart all that stands before the braces of each type.

/// Passes the types in `tokens` to the macro named by `then`, which checks that they are of its kind.
///
/// `call` is passed on untouched. If the tokens do not fit, `on_mistake` says what to do: `split`
/// them into single items and read each alone, or `explain` the one item that they are.
///
/// The type of an extra is taken as tokens, since no later pattern could tell `&str` from `u8` inside
/// a `ty` fragment. A rarer type, such as `Word<u8>`, does not fit here and is read by `salvage`.
/// An accessor's visibility and name are taken as words for a like reason: no pattern could tell that
/// a `vis` fragment is empty.
///
/// ```text
/// tokens: [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }]
/// then: __cyclic_read_enums call: [..] on_mistake: split
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_headers {
    (
        tokens: [$(
            $(#$attribute:tt)* $vis:vis $keyword:ident $name:ident $(($($field:tt)*))?
            $(
                : $($extra:ident)::+
                $(<$type:tt $($lifetime:lifetime)? $($word:ident)? $(:: $segment:ident)*>)?
                $(($($argument:tt)*))?
                $(
                    + $($extras:ident)::+
                    $(<$types:tt $($lifetimes:lifetime)? $($words:ident)? $(:: $segments:ident)*>)?
                    $(($($arguments:tt)*))?
                )*
            )?
            $(-> $($(#$on_accessor:tt)* $($accessor:ident $(($($scope:tt)*))?)+: $data:ty),+ $(,)?)?
            { $($body:tt)* }
        )*]
        then: $then:ident call: $call:tt on_mistake: $on_mistake:ident
    ) => {
        $crate::$then! {
            call: $call
            types: [$({
                keyword: $keyword name: $name field: [$(($($field)*))?] body: { $($body)* }
                header: {
                    attributes: [$(#$attribute)*]
                    vis: [$vis]
                    extras: [$(
                        { $($extra)::+ $(<$type $($lifetime)? $($word)? $(:: $segment)*>)? $(($($argument)*))? }
                        $({
                            $($extras)::+ $(<$types $($lifetimes)? $($words)? $(:: $segments)*>)? $(($($arguments)*))?
                        })*
                    )?]
                    accessors: [$($({
                        attributes: [$(#$on_accessor)*] words: [$($accessor $(($($scope)*))?)+] type: $data
                    })+)?]
                }
            })*]
        }
    };
    (tokens: $tokens:tt then: $then:ident call: $call:tt on_mistake: split) => {
        $crate::__cyclic_split_items! { unread: $tokens then: $then }
    };
    (tokens: $tokens:tt then: $then:ident call: $call:tt on_mistake: explain) => {
        $crate::__cyclic_header_mistake! { item: $tokens then: $then }
    };
}
