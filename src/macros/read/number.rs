//! Gives each variant its `written_at`, as a column of numbers.

/// Refuses a type with no variants, and picks a way to number the others.
///
/// ```text
/// variants: [Large Small] name: Size type: { .. }
/// columns: {
///     attributes: [[] []]
///     discriminants: [[] []]
///     clauses: { named: [[] []] detached: [[] []] after: [[Small] []] data: [[] []] }
/// }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_number {
    (variants: [] name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_refuse! { $name: "there are no variants, and a chain needs at least one" }
    };
    // Most enums are small enough to be numbered in one step, which builds faster.
    (
        variants: [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_numbered! {
            numbered: [$a 0 $($b 1 $($c 2 $($d 3 $($e 4 $($f 5 $($g 6 $($h 7)?)?)?)?)?)?)?] $($rest)*
        }
    };
    (variants: $variants:tt $($rest:tt)*) => {
        $crate::__cyclic_if_long! {
            list: $variants quarterings: [. . .] then: __cyclic_number_many else: __cyclic_number_few
            with: { variants: $variants $($rest)* }
        }
    };
}

/// Numbers fewer than 64 variants. It takes what `__cyclic_number` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_number_few {
    (variants: [$first:tt $($others:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_take! {
            one_for_each: [$($others)*]
            from: [
                [1] [2] [3] [4] [5] [6] [7] [8] [9] [10] [11] [12] [13] [14] [15] [16] [17] [18]
                [19] [20] [21] [22] [23] [24] [25] [26] [27] [28] [29] [30] [31] [32] [33] [34] [35]
                [36] [37] [38] [39] [40] [41] [42] [43] [44] [45] [46] [47] [48] [49] [50] [51] [52]
                [53] [54] [55] [56] [57] [58] [59] [60] [61] [62] [63] []
            ]
            taken: [] with: { variants: [$first $($others)*] $($rest)* }
        }
    };
}

/// Numbers 64 variants or more. It takes what `__cyclic_number` takes.
///
/// A macro cannot add, so it writes 130 as `(128 | 2)`. Each operator costs rustc time, which is why
/// the two digits are so large.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_number_many {
    (variants: $($rest:tt)*) => {
        $crate::__cyclic_number_many! {
            high: [
                64 128 192 256 320 384 448 512 576 640 704 768 832 896 960 1024 1088 1152 1216 1280
                1344 1408 1472 1536 1600 1664 1728 1792 1856 1920 1984 2048 2112 2176 2240 2304 2368
                2432 2496 2560 2624 2688 2752 2816 2880 2944 3008 3072 3136 3200 3264 3328 3392 3456
                3520 3584 3648 3712 3776 3840 3904 3968 4032
            ]
            low: [
                1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
                32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59
                60 61 62 63
            ]
            with: { variants: $($rest)* }
        }
    };
    // One repetition cannot run inside another of a different length. So each high digit first gets a
    // copy of the whole list of low digits.
    (high: [$($high:tt)*] low: $low:tt with: $with:tt) => {
        $crate::__cyclic_number_many! { low: $low digits: [$($high $low)*] with: $with }
    };
    (
        low: [$($first_low:tt)*] digits: [$($high:tt [$($low:tt)*])*]
        with: { variants: [$first:tt $($others:tt)*] $($rest:tt)* }
    ) => {
        $crate::__cyclic_take! {
            one_for_each: [$($others)*]
            from: [$([$first_low])* $([$high] $([($high | $low)])*)* []]
            taken: [] with: { variants: [$first $($others)*] $($rest)* }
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
/// one_for_each: [B C] from: [[2 3] [4 5] [6 7] []] taken: [1] with: { variants: [A B C D E F] .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_take {
    (
        one_for_each: [] from: $from:tt taken: [$($number:tt)*]
        with: { variants: [$first:tt $($others:tt)*] $($rest:tt)* }
    ) => {
        $crate::__cyclic_numbered! { numbered: [$first 0 $($others $number)*] $($rest)* }
    };
    // There are 4,095 numbers, so they run out just when there are more than 4,096 variants.
    (one_for_each: $list:tt from: [$last:tt] taken: $taken:tt with: $with:tt) => {
        $crate::__cyclic_too_many_variants! $with
    };
    (
        one_for_each: [$($kept:tt $dropped:tt)*] from: [$([$($one:tt)*] [$($other:tt)*])*]
        taken: $taken:tt with: $with:tt
    ) => {
        $crate::__cyclic_take! { one_for_each: [$($kept)*] from: [$([$($one)* $($other)*])*] taken: $taken with: $with }
    };
    // The empty group at the end keeps the number of groups even.
    (
        one_for_each: [$odd:tt $($even:tt)*] from: [[$($group:tt)*] $($groups:tt)*]
        taken: [$($taken:tt)*] with: $with:tt
    ) => {
        $crate::__cyclic_take! {
            one_for_each: [$($even)*] from: [$($groups)* []] taken: [$($taken)* $($group)*] with: $with
        }
    };
}

/// Ends the first phase. It has the type declared, and passes all that was read on to `sort`.
///
/// ```text
/// numbered: [Large 0 Small 1] name: Size
/// type: { declare: __cyclic_declare_enum { call: [..] } header: { .. } kind: { .. } } columns: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_numbered {
    (
        numbered: [$($variant:tt $number:tt)*] name: $name:ident
        type: { declare: $declare:ident $with:tt header: $header:tt kind: $kind:tt }
        columns: { attributes: $attributes:tt discriminants: $discriminants:tt clauses: $clauses:tt }
    ) => {
        $crate::$declare! {
            name: $name with: $with header: $header
            variants: [$($variant)*] attributes: $attributes discriminants: $discriminants clauses: $clauses
        }
        $crate::__cyclic_sort_attributes! {
            header: $header
            attributes: $attributes
            facts: {
                name: $name header: $header kind: $kind
                variants: [$($variant)*] numbers: [$($number)*] attributes: $attributes clauses: $clauses
            }
        }
    };
}
