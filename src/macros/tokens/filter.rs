//! Drops entries from any number of lists by their keys, without a step for every entry.
//!
//! No pattern can say "any word but these". So the sieve first finds out which other words there are, and then
//! defines a macro whose pattern has them all. `dollar` must be a `$`, which the output of a macro cannot write for
//! itself.

/// Passes the lists to `then` with only the entries that have a key in `keep`, each of them in braces. `likely`
/// lists other keys that need not be searched for, which leaves more of the recursion limit for the rest.
///
/// ```text
/// keep: [doc cfg] likely: [default] lists: [[doc { .. } serde { .. }] []] then: __cyclic_kind_variant_attributes { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_filter {
    (
        keep: [$($kept:ident)*] likely: [$($likely:ident)*] lists: [$([$($key:ident $value:tt)*])*]
        then: $then:ident $with:tt
    ) => {
        $crate::__cyclic_find_other_keys! {
            known: [$($kept)* $($likely)*] others: [$($likely)*] among: [$($([$key])*)* [] [] []]
            { keep: [$($kept)*] lists: [$([$({ $key $value })*])*] then: $then $with } dollar: $
        }
    };
    // A key that is kept also serves as the name of the variable that holds its value.
    (
        drop: [$($dropped:ident)*] { keep: [$($kept:ident)*] lists: $lists:tt then: $then:ident $with:tt }
        dollar: $d:tt
    ) => {
        macro_rules! __cyclic_apply_filter {
            (
                [$d([$d({ $($d($kept $d $kept:tt)?)* $($d($dropped)?)* $d({ $d($d value:tt)* })? })*])*] $d input:tt
            ) => {
                $crate::$then! { filtered: [$d([$d($($d({ $kept $d $kept })?)*)*])*] $d input }
            };
        }
        __cyclic_apply_filter! { $lists $with }
    };
}

/// Finds each key that is not `known`, and passes them to `__cyclic_filter`.
///
/// It looks for one at a time. While the first key in the list is known, it lays the others out in rows of four, and
/// goes on with a column in which some key is not. So a key takes about six steps to find among 4,096. Three blanks
/// at the end of the list fill up the last row.
///
/// ```text
/// known: [doc cfg serde] others: [serde] among: [[doc] [serde] [doc] [error] [] [] []] { .. } dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_other_keys {
    (known: [$($known:ident)*] others: [$($other:ident)*] among: $keys:tt $filter:tt dollar: $d:tt) => {
        macro_rules! __cyclic_find_key {
            ([$d([$($d($known)?)*])*] among: $d keys:tt $d($d rest:tt)*) => {
                $crate::__cyclic_filter! { drop: [$($other)*] $d($d rest)* }
            };

            // Each of these four rules takes one column, if all the columns before it are known.
            (
                [[$($d($known)?)*] $d(
                    [$($d($known)?)*] [$($d($known)?)*] [$($d($known)?)*] [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d fourth)?])* [] [] []] $d($d rest)* }
            };
            (
                [[$($d($known)?)*] $d(
                    [$($d($known)?)*] [$($d($known)?)*] [$d($d third:ident)?] [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d third)?])* [] [] []] $d($d rest)* }
            };
            (
                [[$($d($known)?)*] $d(
                    [$($d($known)?)*] [$d($d second:ident)?] [$d($d third:ident)?] [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d second)?])* [] [] []] $d($d rest)* }
            };
            (
                [[$($d($known)?)*] $d(
                    [$d($d first:ident)?] [$d($d second:ident)?] [$d($d third:ident)?] [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d first)?])* [] [] []] $d($d rest)* }
            };

            ([[$d found:ident] $d($d unread:tt)*] $d($d rest:tt)*) => {
                $crate::__cyclic_find_other_keys! { known: [$($known)* $d found] others: [$($other)* $d found] $d($d rest)* }
            };
        }
        __cyclic_find_key! { $keys among: $keys $filter dollar: $d }
    };
}
