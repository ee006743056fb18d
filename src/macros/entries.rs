//! Reads the input of `set!` and `map!`.

/// Passes each entry to `then`, with its attributes set apart, and then a last `_ => value`.
///
/// An expression may itself start with an attribute, so no one pattern can take both attributes and
/// keys of every form. Only input that has both is read one entry at a time, which limits its length.
///
/// ```text
/// then: __cyclic_map tokens: { #[cfg(unix)] Side::Left => 5, Side::ALL[1] => 6, _ => 0 }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_entries {
    (then: $callback:ident tokens: { $($token:tt)* }) => {
        $crate::__cyclic_entries! { unread: { $($token)* } read: [] then: $callback unsearched: [$($token)*] }
    };

    (unread: { _ => $($other:tt)+ } read: [$($read:tt)*] then: $callback:ident $($unsearched:tt)*) => {
        $crate::$callback! { $($read)* _ => $($other)+ }
    };
    (unread: { _ $($not_last:tt)* } read: $read:tt then: $callback:ident $($unsearched:tt)*) => {
        $crate::$callback! { malformed }
    };
    // The keys have the two usual forms, with or without attributes.
    (
        unread: {
            $($(#$attribute:tt)* $($segment:ident)::+ $(($($argument:tt)*))? $(=> $value:expr)?),*
            $(, $(_ => $($other:tt)+)?)?
        }
        read: [$($read:tt)*] then: $callback:ident $($unsearched:tt)*
    ) => {
        $crate::$callback! {
            $($read)* $({ [$(#$attribute)*] $($segment)::+ $(($($argument)*))? $(=> $value)? })* $($(_ => $($other)+)?)?
        }
    };

    // Keys of any form can be read at once if there is no `#` among the tokens.
    (unread: $entries:tt read: [] then: $callback:ident unsearched: $tokens:tt) => {{
        $crate::__cyclic_if_among! {
            token: # among: $tokens dollar: $
            then: { $crate::__cyclic_entries! { unread: $entries read: [] then: $callback } }
            else: { $crate::__cyclic_entries! { unread: $entries read: [] then: $callback plain } }
        }
    }};
    // An `expr_2021` is an expression that does not start with `_` or `const`.
    (
        unread: { $($key:expr_2021 $(=> $value:expr)?),* $(, $(_ => $($other:tt)+)?)? }
        read: [] then: $callback:ident plain
    ) => {
        $crate::$callback! { $({ [] $key $(=> $value)? })* $($(_ => $($other)+)?)? }
    };

    // Otherwise each attribute takes a step, and so does each entry.
    (unread: { #$attribute:tt $($unread:tt)* } $(on_next: [$($earlier:tt)*])? read: $read:tt then: $callback:ident) => {
        $crate::__cyclic_entries! {
            unread: { $($unread)* } on_next: [$($($earlier)*)? #$attribute] read: $read then: $callback
        }
    };
    (
        unread: { $key:expr $(=> $value:expr)? $(, $($unread:tt)*)? }
        $(on_next: [$($attribute:tt)*])? read: [$($read:tt)*] then: $callback:ident $(plain)?
    ) => {
        $crate::__cyclic_entries! {
            unread: { $($($unread)*)? } read: [$($read)* { [$($($attribute)*)?] $key $(=> $value)? }] then: $callback
        }
    };

    (unread: $unread:tt $(on_next: $attributes:tt)? read: $read:tt then: $callback:ident $(plain)?) => {
        $crate::$callback! { malformed }
    };
}
