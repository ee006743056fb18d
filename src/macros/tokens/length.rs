//! Compares the length of a list with a limit.

/// Expands to `then` if the list has at least 4 to the power of the number of dots in it, and otherwise
/// to `else`. For each dot, it cuts the list to a quarter of its length.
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
    (list: [$($a:tt $($b:tt $($c:tt)?)?)?] power: $dots:tt then: $then:tt else: { $($else:tt)* }) => {
        $($else)*
    };

    // There is a rule for each remainder.
    (list: [$($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $y:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $y:tt $z:tt $($kept:tt $a:tt $b:tt $c:tt)*] power: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_len_at_least! { list: [$($kept)*] power: [$($dots)*] $($rest)* }
    };
}
