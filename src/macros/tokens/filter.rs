//! Filters lists of key-value pairs by key.
//!
//! A pattern cannot express "any key except these". So the filter first finds out which other keys
//! occur, and then defines a local macro whose pattern lists every key.

/// Removes all pairs whose key is not in `keep`, and passes the lists to the macro `then`. Each
/// remaining pair is wrapped in braces.
///
/// `likely` lists unwanted keys that are common. They do not have to be searched for, which saves
/// recursion depth.
///
/// ```text
/// keep: [doc cfg] likely: [default] lists: [[doc { .. } serde { .. }] []]
/// then: __cyclic_kind_variant_attributes { .. }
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
    // In the local macro, each kept key is also the name of the variable that captures its value.
    (
        drop: [$($dropped:ident)*]
        { keep: [$($kept:ident)*] lists: $lists:tt then: $then:ident $with:tt }
        dollar: $d:tt
    ) => {
        macro_rules! __cyclic_apply_filter {
            (
                [$d([$d({
                    $($d($kept $d $kept:tt)?)* $($d($dropped)?)*
                    $d({ $d($d value:tt)* })?
                })*])*] $d input:tt
            ) => {
                $crate::$then! { filtered: [$d([$d($($d({ $kept $d $kept })?)*)*])*] $d input }
            };
        }
        __cyclic_apply_filter! { $lists $with }
    };
}

/// Finds all keys in `among` that are not `known`, adds them to `others`, and returns to
/// `__cyclic_filter`.
///
/// It finds one key at a time. If the first key is known, it treats the remaining keys as a table
/// with four columns, and continues with a column that contains an unknown key. Each step divides
/// the list by four, so it takes about six steps to search 4,096 keys. Three empty `[]` at the end
/// of the list fill up the last row.
///
/// ```text
/// known: [doc cfg serde] others: [serde] among: [[doc] [serde] [doc] [error] [] [] []] { .. }
/// dollar: $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_other_keys {
    (
        known: [$($known:ident)*] others: [$($other:ident)*] among: $keys:tt $filter:tt
        dollar: $d:tt
    ) => {
        macro_rules! __cyclic_find_key {
            ([$d([$($d($known)?)*])*] among: $d keys:tt $d($d rest:tt)*) => {
                $crate::__cyclic_filter! { drop: [$($other)*] $d($d rest)* }
            };

            // These four rules select the fourth, third, second or first column. Each one applies
            // if the columns before it contain only known keys.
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
                    [$($d($known)?)*] [$d($d second:ident)?] [$d($d third:ident)?]
                    [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d second)?])* [] [] []] $d($d rest)* }
            };
            (
                [[$($d($known)?)*] $d(
                    [$d($d first:ident)?] [$d($d second:ident)?] [$d($d third:ident)?]
                    [$d($d fourth:ident)?]
                )* $d([] $d([] $d([])?)?)?] $d($d rest:tt)*
            ) => {
                __cyclic_find_key! { [$d([$d($d first)?])* [] [] []] $d($d rest)* }
            };

            ([[$d found:ident] $d($d unread:tt)*] $d($d rest:tt)*) => {
                $crate::__cyclic_find_other_keys! {
                    known: [$($known)* $d found] others: [$($other)* $d found] $d($d rest)*
                }
            };
        }
        __cyclic_find_key! { $keys among: $keys $filter dollar: $d }
    };
}
