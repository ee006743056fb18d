//! Gives each variant its *ordinal*: 0, 1, 2 and so on, in source order.

/// Numbers the variants, or raises an error if there are none or too many.
///
/// ```text
/// [Large Small] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_assign_ordinals {
    // Up to eight variants are numbered in one step, which builds faster.
    ([$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?] $record:tt) => {
        $crate::__cyclic_add_ordinals! {
            [$a 0 $($b 1 $($c 2 $($d 3 $($e 4 $($f 5 $($g 6 $($h 7)?)?)?)?)?)?)?] $record
        }
    };
    ([] $record:tt) => {
        $crate::__cyclic_error_as_type! { $record: "there are no variants; add at least one" }
    };
    (too_many $record:tt) => {
        $crate::__cyclic_error_as_type! {
            $record: "at most 4,096 variants are allowed, including those that `#[cfg]` removes; \
                      split the type into several"
        }
    };

    // A macro cannot add, so a larger ordinal is built from two literals: 130 becomes `(128 | 2)`.
    // The high part is a multiple of 64, and the low part is below 64. An enum with fewer than 4^3
    // = 64 variants needs only the low parts.
    ($variants:tt $record:tt) => {
        $crate::__cyclic_if_len_at_least! {
            list: $variants power: [. . .]
            then: {
                $crate::__cyclic_assign_ordinals! {
                    high: [
                        64 128 192 256 320 384 448 512 576 640 704 768 832 896 960 1024 1088 1152
                        1216 1280 1344 1408 1472 1536 1600 1664 1728 1792 1856 1920 1984 2048 2112
                        2176 2240 2304 2368 2432 2496 2560 2624 2688 2752 2816 2880 2944 3008 3072
                        3136 3200 3264 3328 3392 3456 3520 3584 3648 3712 3776 3840 3904 3968 4032
                    ]
                    $variants $record
                }
            }
            else: { $crate::__cyclic_assign_ordinals! { high: [] $variants $record } }
        }
    };
    (high: $high:tt $variants:tt $record:tt) => {
        $crate::__cyclic_assign_ordinals! {
            high: $high
            low: [
                1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
                32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59
                60 61 62 63
            ]
            $variants $record
        }
    };
    // The output needs every pair of a high and a low part, but a macro cannot nest two independent
    // repetitions. So this rule first gives each high part its own copy of the low parts.
    (high: [$($high:tt)*] low: $low:tt $variants:tt $record:tt) => {
        $crate::__cyclic_assign_ordinals! { low: $low digits: [$($high $low)*] $variants $record }
    };
    (
        low: [$($first_low:tt)*] digits: [$($high:tt [$($low:tt)*])*] [$first:tt $($others:tt)*]
        $record:tt
    ) => {
        $crate::__cyclic_take_ordinals! {
            one_for_each: [$($others)*] from: [$([$first_low])* $([$high] $([($high | $low)])*)* []]
            taken: [] [$first $($others)*] $record
        }
    };
}

/// Takes as many ordinals from the start of `from` as `one_for_each` has items, and pairs them with
/// the variants. The first variant always gets 0, so it is not in `one_for_each`.
///
/// Taking one ordinal per step would exceed the recursion limit, so this works like binary
/// counting:
///
/// - If the number of items is odd, it takes one group of ordinals and removes one item.
/// - If the number is even, it drops every second item and joins the groups in pairs.
///
/// ```text
/// one_for_each: [B C] from: [[2 3] [4 5] [6 7] []] taken: [1] [A B C D E F] { name: Letter .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_take_ordinals {
    (
        one_for_each: [] from: $from:tt taken: [$($ordinal:tt)*] [$first:tt $($others:tt)*]
        $record:tt
    ) => {
        $crate::__cyclic_add_ordinals! { [$first 0 $($others $ordinal)*] $record }
    };
    // The ordinals have run out. `from` covers 1 to 4,095, so there are more than 4,096 variants.
    (one_for_each: $list:tt from: [$last:tt] taken: $taken:tt $variants:tt $record:tt) => {
        $crate::__cyclic_assign_ordinals! { too_many $record }
    };
    (
        one_for_each: [$($kept:tt $dropped:tt)*] from: [$([$($one:tt)*] [$($other:tt)*])*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_take_ordinals! {
            one_for_each: [$($kept)*] from: [$([$($one)* $($other)*])*] $($rest)*
        }
    };
    // Adding an empty group keeps the number of groups even.
    (
        one_for_each: [$odd:tt $($even:tt)*] from: [[$($group:tt)*] $($groups:tt)*]
        taken: [$($taken:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_take_ordinals! {
            one_for_each: [$($even)*] from: [$($groups)* []] taken: [$($taken)* $($group)*]
            $($rest)*
        }
    };
}

/// Adds the ordinals to the record, and calls `__cyclic_declare`.
///
/// ```text
/// [Large 0 Small 1] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_add_ordinals {
    (
        [$($variant:tt $ordinal:tt)*]
        { name: $name:ident form: { $tag:ident $($form:tt)* } $($record:tt)* }
    ) => {
        $crate::__cyclic_declare! {
            $tag { name: $name form: { $tag $($form)* } $($record)* ordinals: [$($ordinal)*] }
        }
    };
}
