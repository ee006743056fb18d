//! Tests the length of a list.

/// Expands to `then` if the list has at least 4^n tokens, and to `else` otherwise. `n` is the
/// number of dots in `power`. Each step removes one dot, and keeps every fourth token of the list.
///
/// ```text
/// list: [a b c d e] power: [.] then: { .. } else: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_len_at_least {
    (list: [$($item:tt)+] power: [] then: { $($then:tt)* } else: $else:tt) => {
        $($then)*
    };
    (
        list: [$($a:tt $($b:tt $($c:tt)?)?)?] power: $dots:tt then: $then:tt else: { $($else:tt)* }
    ) => {
        $($else)*
    };

    // There is one rule for each remainder of the length divided by four.
    (list: [$($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $y:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (
        list: [$x:tt $y:tt $z:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
}

/// Expands to the items in the braces, unless every list contains nothing but empty lists.
///
/// ```text
/// [["lowercase"]] [[] []] { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_unless_empty {
    ($([$([])*])* { $($items:tt)* }) => {};
    ($([$($list:tt)*])* { $($items:tt)* }) => {
        $($items)*
    };
}
