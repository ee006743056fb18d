//! Searches a list of tokens without recursing over it.

/// Gives `then` if `token` is in the list, and otherwise `else`. It must stand inside a block.
///
/// No pattern can say "any token but this one". So the search is turned round: it defines a macro
/// with a rule for each token in the list, and calls that with the token that is wanted. `dollar`
/// must be a `$`, which the output of a macro cannot write for itself.
///
/// ```text
/// token: deprecated among: [doc derive deprecated] dollar: $ then: { .. } else: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_among {
    (token: $wanted:tt among: [$($token:tt)*] dollar: $d:tt then: $then:tt else: $else:tt) => {
        macro_rules! __cyclic_search {
            $(($token { $d($d then:tt)* } $d else:tt) => { $d($d then)* };)*
            ($d wanted:tt $d then:tt { $d($d else:tt)* }) => { $d($d else)* };
        }
        __cyclic_search! { $wanted $then $else }
    };
}
