//! Reads the input of `set!` and `map!`.

/// Parses a list of entries, and passes them to the macro `then` in a uniform shape:
///
/// ```text
/// #[cfg(unix)] A | B..=C => 5   becomes   { [#[cfg(unix)]] [A] [B, C] => 5 }
/// ```
///
/// An entry of `set!` has no value. A final `_ => value` is passed on unchanged.
///
/// An `expr` fragment would swallow `|`, `..=` and attributes, and no later pattern could look
/// inside it. So no single pattern can match every input, and the rules try four, from fastest to
/// slowest:
///
/// 1. All keys are paths, and there are no attributes.
/// 2. Keys are any expressions, but there are no attributes, `|` or ranges.
/// 3. Keys are paths that may be followed by calls, indexing or fields.
/// 4. Anything else is read one entry at a time, so the recursion limit restricts its length.
///
/// ```text
/// then: __cyclic_key_positions
/// tokens: { #[cfg(unix)] Day::Mon | Day::Fri..=Day::Sun => 5, _ => 0 }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_entries {
    // Case 1.
    (
        then: $callback:ident
        tokens: {
            $($($($($segment:ident)::+)..=+)|+ $(=> $value:expr)?),* $(, $(_ => $($other:tt)+)?)?
        }
    ) => {
        $crate::$callback! {
            $({ [] $([$($($segment)::+),+])+ $(=> $value)? })* $($(_ => $($other)+)?)?
        }
    };
    // Case 2. It is tried before case 3, whose pattern is ten times as slow on a long list.
    (then: $callback:ident tokens: { $($token:tt)* }) => {{
        $crate::__cyclic_if_contains! {
            any: [# | ..= ..] among: [$($token)*] dollar: $
            then: {
                $crate::__cyclic_read_entries! { unread: { $($token)* } read: [] then: $callback }
            }
            else: { $crate::__cyclic_read_entries! { plain { $($token)* } then: $callback } }
        }
    }};
    // An `expr_2021` is an expression that does not start with `_` or `const`.
    (
        plain { $($key:expr_2021 $(=> $value:expr)?),* $(, $(_ => $($other:tt)+)?)? }
        then: $callback:ident
    ) => {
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
    // Case 3. A path may start with `::` or with `<Type as Trait>::`.
    (
        unread: {
            $(
                $(#$attribute:tt)*
                $($(
                    $(<$self:ty $(as $trait:path)?>)? $(:: $(@ $none:lifetime)?)?
                    $($segment:ident)::+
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

    // Case 4. Here a key may also start with parentheses, or with an expression that the user's
    // macro has forwarded.
    (
        unread: { #$attribute:tt $($unread:tt)* } $(on_next: [$($earlier:tt)*])? read: $read:tt
        then: $callback:ident
    ) => {
        $crate::__cyclic_read_entries! {
            unread: { $($unread)* } on_next: [$($($earlier)*)? #$attribute] read: $read
            then: $callback
        }
    };
    (
        unread: {
            $($(
                $start:tt $($root:ident)? $(:: $segment:ident)* $(($($argument:tt)*))?
                $([$($index:tt)*])?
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
        unread: {
            $start:tt $($root:ident)? $(:: $segment:ident)* $(($($argument:tt)*))? .. $($unread:tt)*
        }
        $(on_next: $attributes:tt)? read: $read:tt then: $callback:ident
    ) => {
        ::core::compile_error!("a range of variants must include both ends; write `First..=Last`")
    };
    (
        unread: { $key:expr $(=> $value:expr)? $(, $($unread:tt)*)? }
        $(on_next: [$($attribute:tt)*])? read: [$($read:tt)*] then: $callback:ident
    ) => {
        $crate::__cyclic_read_entries! {
            unread: { $($($unread)*)? }
            read: [$($read)* { [$($($attribute)*)?] [$key] $(=> $value)? }] then: $callback
        }
    };

    (unread: $unread:tt $(on_next: $attributes:tt)? read: $read:tt then: $callback:ident) => {
        $crate::$callback! { malformed }
    };
}
