//! Reads the options in the parentheses of an extra, such as `FromStr(exact, on_chain)`.

/// Fills in a slot for each option, and passes the slots to `then`.
///
/// The caller gives each slot its default, or `_` if the extra has no such option. A rule takes an
/// option only while its slot holds the default. So one that is misplaced or repeated falls through to
/// the errors, as an unknown one does. `known` lists the extra's options, for those errors.
///
/// ```text
/// unread: [exact, on_chain] slots: { strictness: Forgiving on_chain: false as_enum: _ or: _ }
/// with: { then: __cyclic_write_from_str extra: FromStr known: "`exact` .." name: Size details: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_sort_options {
    (
        unread: [] slots: { $($slots:tt)* }
        with: { then: $then:ident extra: $extra:ident known: $known:literal $($rest:tt)* }
    ) => {
        $crate::$then! { $($slots)* $($rest)* }
    };

    (unread: [exact $(, $($unread:tt)*)?] slots: { strictness: Forgiving $($slots:tt)* } with: $with:tt) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($unread)*)?] slots: { strictness: Exact $($slots)* } with: $with
        }
    };
    (unread: [ignore_case $(, $($unread:tt)*)?] slots: { strictness: Forgiving $($slots:tt)* } with: $with:tt) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($unread)*)?] slots: { strictness: IgnoreCase $($slots)* } with: $with
        }
    };
    (
        unread: [on_chain $(, $($unread:tt)*)?]
        slots: { strictness: $strictness:tt on_chain: false $($slots:tt)* } with: $with:tt
    ) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($unread)*)?] slots: { strictness: $strictness on_chain: true $($slots)* } with: $with
        }
    };
    (
        unread: [as_enum $(, $($unread:tt)*)?]
        slots: { strictness: $strictness:tt on_chain: $on_chain:tt as_enum: false or: $or:tt } with: $with:tt
    ) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($unread)*)?]
            slots: { strictness: $strictness on_chain: $on_chain as_enum: true or: $or } with: $with
        }
    };
    (
        unread: [or $variant:ident $(, $($unread:tt)*)?]
        slots: { strictness: $strictness:tt on_chain: $on_chain:tt as_enum: $as_enum:tt or: [] } with: $with:tt
    ) => {
        $crate::__cyclic_sort_options! {
            unread: [$($($unread)*)?]
            slots: { strictness: $strictness on_chain: $on_chain as_enum: $as_enum or: [$variant] } with: $with
        }
    };

    (unread: $unread:tt slots: $slots:tt with: $with:tt) => {
        $crate::__cyclic_option_mistake! { unread: $unread slots: $slots with: $with }
    };
}

/// Refuses the option at the start of `unread`, and goes on to the next. The extra is still written,
/// so that its uses give no further errors. It takes what `__cyclic_sort_options` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_option_mistake {
    (
        unread: [$($unread:tt)*] slots: $slots:tt
        with: { then: $then:ident extra: $extra:ident known: $known:literal name: $name:ident details: $details:tt }
    ) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_option_cure!(extra: $extra known: $known slots: $slots unread: [$($unread)*])
        }
        $crate::__cyclic_underline! { $($unread)* }
        $crate::__cyclic_option_mistake! {
            skip: [$($unread)*] slots: $slots
            with: { then: $then extra: $extra known: $known name: $name details: $details }
        }
    };
    (skip: [$(, $($unread:tt)*)?] $($rest:tt)*) => {
        $crate::__cyclic_sort_options! { unread: [$($($unread)*)?] $($rest)* }
    };
    (skip: [$skipped:tt $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_option_mistake! { skip: [$($unread)*] $($rest)* }
    };
}

/// Gives the sentence for the option at the start of `unread`.
///
/// ```text
/// extra: FromStr known: "`exact` .." slots: { strictness: Exact .. } unread: [ignore_case]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_option_cure {
    (
        extra: $extra:ident known: $known:literal
        slots: { strictness: Exact $($slots:tt)* } unread: [ignore_case $($rest:tt)*]
    ) => {
        "`exact` and `ignore_case` contradict each other; keep one"
    };
    (
        extra: $extra:ident known: $known:literal
        slots: { strictness: IgnoreCase $($slots:tt)* } unread: [exact $($rest:tt)*]
    ) => {
        "`ignore_case` and `exact` contradict each other; keep one"
    };
    (extra: Deserialize known: $known:literal slots: $slots:tt unread: [on_chain $($rest:tt)*]) => {
        "`Deserialize` cannot take `on_chain`, because a detached variant that is written must read \
         back; remove it"
    };
    (extra: $extra:ident known: $known:literal slots: $slots:tt unread: [$($option:ident)+ $(, $($rest:tt)*)?]) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($extra), " cannot take ", $crate::__cyclic_code!($($option)+),
            " here; it takes ", $known
        )
    };
    (extra: $extra:ident known: $known:literal slots: $slots:tt unread: $unread:tt) => {
        $crate::__private::concat!(
            "the options of ", $crate::__cyclic_code!($extra), " are malformed; it takes ", $known
        )
    };
}

/// Gives one of two expressions, by the value of an option. The other is not even compiled.
///
/// ```text
/// true { Self::CHAIN } else { Self::ALL }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if {
    (true { $then:expr } else $else:tt) => {
        $then
    };
    (false $then:tt else { $else:expr }) => {
        $else
    };
}
