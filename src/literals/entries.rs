//! Reads the input of `set!` and `map!`.

/// Passes each entry to `then`, and then a last `_ => value`. An entry has its attributes, and a list for each
/// key between `|`. That list holds the key, or the two ends of a range.
///
/// A pattern cannot look inside an expression for `|` and `..=`, and an expression may itself start with an
/// attribute. So no one pattern takes those three beside keys of every form. Only input that has both is read one
/// entry at a time, which limits its length.
///
/// ```text
/// then: __cyclic_key_positions tokens: { #[cfg(unix)] Day::Mon | Day::Fri..=Day::Sun => 5, _ => 0 }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_entries {
    // The usual keys are bare paths, and need no search.
    (
        then: $callback:ident
        tokens: { $($($($($segment:ident)::+)..=+)|+ $(=> $value:expr)?),* $(, $(_ => $($other:tt)+)?)? }
    ) => {
        $crate::$callback! { $({ [] $([$($($segment)::+),+])+ $(=> $value)? })* $($(_ => $($other)+)?)? }
    };
    // Keys of any form can be read at once if no token stands for an attribute, several keys or a range. The pattern
    // that takes those has so many optional parts that it is ten times as slow on a long list.
    (then: $callback:ident tokens: { $($token:tt)* }) => {{
        $crate::__cyclic_if_contains! {
            any: [# | ..= ..] among: [$($token)*] dollar: $
            then: { $crate::__cyclic_read_entries! { unread: { $($token)* } read: [] then: $callback } }
            else: { $crate::__cyclic_read_entries! { plain { $($token)* } then: $callback } }
        }
    }};
    // An `expr_2021` is an expression that does not start with `_` or `const`.
    (plain { $($key:expr_2021 $(=> $value:expr)?),* $(, $(_ => $($other:tt)+)?)? } then: $callback:ident) => {
        $crate::$callback! { $({ [] [$key] $(=> $value)? })* $($(_ => $($other)+)?)? }
    };
    (plain $entries:tt then: $callback:ident) => {
        $crate::__cyclic_read_entries! { unread: $entries read: [] then: $callback }
    };

    (unread: { _ => $($other:tt)+ } read: [$($read:tt)*] then: $callback:ident) => {
        $crate::$callback! { $($read)* _ => $($other)+ }
    };
    (unread: { _ $($not_last:tt)* } read: $read:tt then: $callback:ident) => {
        $crate::$callback! { malformed }
    };
    // Each key is a path, perhaps with arguments, an index, fields and methods. The path may start
    // with `::` or with `<Type as Trait>::`.
    (
        unread: {
            $(
                $(#$attribute:tt)*
                $($(
                    $(<$self:ty $(as $trait:path)?>)? $(:: $(@ $none:lifetime)?)? $($segment:ident)::+
                    $(($($argument:tt)*))? $([$($index:tt)*])? $(.$member:tt $(($($passed:tt)*))?)*
                )..=+)|+
                $(=> $value:expr)?
            ),*
            $(, $(_ => $($other:tt)+)?)?
        }
        read: [$($read:tt)*] then: $callback:ident
    ) => {
        $crate::$callback! {
            $($read)*
            $({
                [$(#$attribute)*]
                $([$(
                    $(<$self $(as $trait)?>)? $(:: $($none)?)? $($segment)::+
                    $(($($argument)*))? $([$($index)*])? $(.$member $(($($passed)*))?)*
                ),+])+
                $(=> $value)?
            })*
            $($(_ => $($other)+)?)?
        }
    };

    // Otherwise each attribute takes a step, and so does each entry. Here a key may also start with parentheses, or
    // with an expression that another macro forwards.
    (unread: { #$attribute:tt $($unread:tt)* } $(on_next: [$($earlier:tt)*])? read: $read:tt then: $callback:ident) => {
        $crate::__cyclic_read_entries! {
            unread: { $($unread)* } on_next: [$($($earlier)*)? #$attribute] read: $read then: $callback
        }
    };
    (
        unread: {
            $($(
                $start:tt $($root:ident)? $(:: $segment:ident)* $(($($argument:tt)*))? $([$($index:tt)*])?
                $(.$member:tt $(($($passed:tt)*))?)*
            )..=+)|+
            $(=> $value:expr)? $(, $($unread:tt)*)?
        }
        $(on_next: [$($attribute:tt)*])? read: [$($read:tt)*] then: $callback:ident
    ) => {
        $crate::__cyclic_read_entries! {
            unread: { $($($unread)*)? }
            read: [$($read)* {
                [$($($attribute)*)?]
                $([$(
                    $start $($root)? $(:: $segment)* $(($($argument)*))? $([$($index)*])?
                    $(.$member $(($($passed)*))?)*
                ),+])+
                $(=> $value)?
            }]
            then: $callback
        }
    };
    (
        unread: { $start:tt $($root:ident)? $(:: $segment:ident)* $(($($argument:tt)*))? .. $($unread:tt)* }
        $(on_next: $attributes:tt)? read: $read:tt then: $callback:ident
    ) => {
        ::core::compile_error!("a range of variants includes both its ends, since it may wrap; write `First..=Last`")
    };
    (
        unread: { $key:expr $(=> $value:expr)? $(, $($unread:tt)*)? }
        $(on_next: [$($attribute:tt)*])? read: [$($read:tt)*] then: $callback:ident
    ) => {
        $crate::__cyclic_read_entries! {
            unread: { $($($unread)*)? } read: [$($read)* { [$($($attribute)*)?] [$key] $(=> $value)? }] then: $callback
        }
    };

    (unread: $unread:tt $(on_next: $attributes:tt)? read: $read:tt then: $callback:ident) => {
        $crate::$callback! { malformed }
    };
}
