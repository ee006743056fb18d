//! Numbers the variants, and refuses a type that has none or too many.

/// Picks a way to number the variants.
///
/// ```text
/// [Large Small] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_assign_ordinals {
    // Most enums are small enough to be numbered in one step, which builds faster.
    ([$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?] $record:tt) => {
        $crate::__cyclic_add_ordinals! { [$a 0 $($b 1 $($c 2 $($d 3 $($e 4 $($f 5 $($g 6 $($h 7)?)?)?)?)?)?)?] $record }
    };
    ([] $record:tt) => {
        $crate::__cyclic_error_as_type! { $record: "there are no variants, and a chain needs at least one" }
    };
    (too_many $record:tt) => {
        $crate::__cyclic_error_as_type! {
            $record: "at most 4,096 variants are allowed, counting those under `#[cfg]`; split it into several types"
        }
    };

    // A macro cannot add, so it writes 130 as `(128 | 2)`. Each operator costs rustc time, which is why
    // the two digits are so large. An enum of fewer than 64 variants needs no high digit.
    ($variants:tt $record:tt) => {
        $crate::__cyclic_if_len_at_least! {
            list: $variants power: [. . .]
            then: {
                $crate::__cyclic_assign_ordinals! {
                    high: [
                        64 128 192 256 320 384 448 512 576 640 704 768 832 896 960 1024 1088 1152 1216 1280
                        1344 1408 1472 1536 1600 1664 1728 1792 1856 1920 1984 2048 2112 2176 2240 2304 2368
                        2432 2496 2560 2624 2688 2752 2816 2880 2944 3008 3072 3136 3200 3264 3328 3392 3456
                        3520 3584 3648 3712 3776 3840 3904 3968 4032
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
                1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33
                34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
            ]
            $variants $record
        }
    };
    // One repetition cannot run inside another of a different length. So each high digit first gets a
    // copy of the whole list of low digits.
    (high: [$($high:tt)*] low: $low:tt $variants:tt $record:tt) => {
        $crate::__cyclic_assign_ordinals! { low: $low digits: [$($high $low)*] $variants $record }
    };
    (low: [$($first_low:tt)*] digits: [$($high:tt [$($low:tt)*])*] [$first:tt $($others:tt)*] $record:tt) => {
        $crate::__cyclic_take_ordinals! {
            one_for_each: [$($others)*] from: [$([$first_low])* $([$high] $([($high | $low)])*)* []]
            taken: [] [$first $($others)*] $record
        }
    };
}

/// Takes a number from the front of `from` for each item of a list, and pairs the numbers with the
/// variants. The first variant is not in the list, and gets zero.
///
/// Taking one at a time would pass the recursion limit. So while the list has an even length, this
/// halves it, and joins the groups of numbers in pairs. One item then stands for a whole group.
///
/// ```text
/// one_for_each: [B C] from: [[2 3] [4 5] [6 7] []] taken: [1] [A B C D E F] { name: Letter .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_take_ordinals {
    (one_for_each: [] from: $from:tt taken: [$($ordinal:tt)*] [$first:tt $($others:tt)*] $record:tt) => {
        $crate::__cyclic_add_ordinals! { [$first 0 $($others $ordinal)*] $record }
    };
    // There are 4,095 numbers, so they run out just when there are more than 4,096 variants.
    (one_for_each: $list:tt from: [$last:tt] taken: $taken:tt $variants:tt $record:tt) => {
        $crate::__cyclic_assign_ordinals! { too_many $record }
    };
    (one_for_each: [$($kept:tt $dropped:tt)*] from: [$([$($one:tt)*] [$($other:tt)*])*] $($rest:tt)*) => {
        $crate::__cyclic_take_ordinals! { one_for_each: [$($kept)*] from: [$([$($one)* $($other)*])*] $($rest)* }
    };
    // The empty group at the end keeps the number of groups even.
    (
        one_for_each: [$odd:tt $($even:tt)*] from: [[$($group:tt)*] $($groups:tt)*] taken: [$($taken:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_take_ordinals! {
            one_for_each: [$($even)*] from: [$($groups)* []] taken: [$($taken)* $($group)*] $($rest)*
        }
    };
}

/// Completes the record with the numbers, and has the type declared.
///
/// ```text
/// [Large 0 Small 1] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_add_ordinals {
    ([$($variant:tt $ordinal:tt)*] { name: $name:ident form: { $tag:ident $($form:tt)* } $($record:tt)* }) => {
        $crate::__cyclic_declare! { $tag { name: $name form: { $tag $($form)* } $($record)* ordinals: [$($ordinal)*] } }
    };
}
