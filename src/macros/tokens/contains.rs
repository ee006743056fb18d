//! Tests whether a list contains a token.

/// Expands to `then` if the list `among` contains any of the tokens in `any`, and to `else`
/// otherwise. It must be called inside a block.
///
/// A pattern cannot express "any token except this one", so it cannot skip to a match. Instead,
/// this defines a local macro with one rule for each token in `among`, and calls it with each token
/// in `any`.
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
            ([$d first:tt $d($d others:tt)+] $d($d rest:tt)*) => {
                __cyclic_search! { [$d($d others)+] $d($d rest)* }
            };
        }
        __cyclic_search! { $wanted $then $else }
    };
}
