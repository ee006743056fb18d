//! Two questions about a list of tokens, each answered without a step for every token.

/// Expands to `then` if `any` of some tokens is in the list, and otherwise to `else`. It must stand inside a block.
///
/// No pattern can say "any token but this one". So the search is turned round: it defines a macro
/// with a rule for each token in the list, and calls that with each token that is wanted. `dollar`
/// must be a `$`, which the output of a macro cannot write for itself.
///
/// ```text
/// any: [deprecated] among: [doc derive deprecated] dollar: $ then: { .. } else: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_contains {
    (any: $wanted:tt among: [$($token:tt)*] dollar: $d:tt then: $then:tt else: $else:tt) => {
        macro_rules! __cyclic_search {
            $(([$token $d($d others:tt)*] { $d($d then:tt)* } $d else:tt) => { $d($d then)* };)*
            ([$d last:tt] $d then:tt { $d($d else:tt)* }) => { $d($d else)* };
            ([$d first:tt $d($d others:tt)+] $d($d rest:tt)*) => { __cyclic_search! { [$d($d others)+] $d($d rest)* } };
        }
        __cyclic_search! { $wanted $then $else }
    };
}
