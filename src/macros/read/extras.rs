//! Goes through the extras before anything is written for them.

/// Takes the extras that `#[cfg]` turns off out of the record, and has the others sorted. So no later stage knows
/// that they were written. It takes the record twice, or else the extras that are to replace those in it.
///
/// A macro cannot evaluate a condition. So it writes the next step for each outcome, and rustc expands only one.
///
/// ```text
/// unread: [{ #[cfg(unix)] Ord }] read: [{ Display }] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_pick_extras {
    ($record:tt { name: $name:ident form: $form:tt header: { extras: $extras:tt $($header:tt)* } $($rest:tt)* }) => {
        $crate::__cyclic_pick_extras! { unread: $extras read: [] $record }
    };
    (
        unread: [] read: $extras:tt
        { name: $name:ident form: $form:tt header: { extras: $written:tt $($header:tt)* } $($rest:tt)* }
    ) => {
        $crate::__cyclic_sort_extras! {
            $extras case: [] inherent: [all] deserialize: []
            { name: $name form: $form header: { extras: $extras $($header)* } $($rest)* }
        }
    };
    (unread: [{ $extra:ident $($more:tt)* } $($unread:tt)*] read: [$($read:tt)*] $record:tt) => {
        $crate::__cyclic_pick_extras! { unread: [$($unread)*] read: [$($read)* { $extra $($more)* }] $record }
    };
    (
        unread: [{ $(#$attribute:tt)+ $(RenameAll $case:tt)? $(Inherent $items:tt)? } $($unread:tt)*]
        read: $read:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($(RenameAll $case)? $(Inherent $items)?),
            " takes no `#[cfg]` or other attribute, since the names and items of a type must be the same in every \
             build; remove the attribute"
        }
        $crate::__cyclic_pick_extras! {
            unread: [{ $(RenameAll $case)? $(Inherent $items)? } $($unread)*] read: $read $record
        }
    };
    (unread: [{ #[cfg $condition:tt] $($extra:tt)+ } $($unread:tt)*] read: $read:tt $record:tt) => {
        #[cfg $condition]
        $crate::__cyclic_pick_extras! { unread: [{ $($extra)+ } $($unread)*] read: $read $record }
        #[cfg(not(all $condition))]
        $crate::__cyclic_pick_extras! { unread: [$($unread)*] read: $read $record }
    };
    (unread: [{ #$attribute:tt $($extra:tt)+ } $($unread:tt)*] read: $read:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "an extra takes no attribute but `#[cfg(..)]`, so remove ", $crate::__cyclic_backticks!(#$attribute),
            " (a macro that forwards a `#[cfg]` must match it as `tt`, not as `meta`)"
        }
        $crate::__cyclic_pick_extras! { unread: [{ $($extra)+ } $($unread)*] read: $read $record }
    };
}

/// Takes the extras one at a time, and notes the three that change more than their own items.
///
/// ```text
/// [{ RenameAll("lowercase") } { Ord }] case: [] inherent: [all] deserialize: [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_sort_extras {
    ([] case: $case:tt inherent: $inherent:tt deserialize: $options:tt $record:tt) => {
        $crate::__cyclic_generate! { case: $case inherent: $inherent deserialize: $options $record $record }
    };
    ([{ RenameAll($case:literal) } $($unread:tt)*] case: [] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] case: [$case] $($rest)* }
    };
    ([{ Inherent $items:tt } $($unread:tt)*] case: $case:tt inherent: [all] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] case: $case inherent: [] $($rest)* }
    };
    (
        [{ Deserialize $(($($option:ident $($variant:ident)?),* $(,)?))? } $($unread:tt)*]
        case: $case:tt inherent: $inherent:tt deserialize: [] $record:tt
    ) => {
        $crate::__cyclic_sort_extras! {
            [$($unread)*] case: $case inherent: $inherent
            deserialize: [(&[$($(::core::stringify!($option)),*)?], &[$($($(::core::stringify!($variant),)?)*)?])]
            $record
        }
    };
    (
        [{ $(RenameAll($again:literal))? $(Inherent $items:tt)? } $($unread:tt)*]
        case: $case:tt inherent: $inherent:tt deserialize: $options:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: $($crate::__cyclic_backticks!(RenameAll($again)),)? $($crate::__cyclic_backticks!(Inherent $items),)?
            " repeats an earlier extra; keep one, since one `Inherent` can list all the items, \
             and `named \"name\"` gives a single variant another name"
        }
        $crate::__cyclic_sort_extras! { [$($unread)*] case: $case inherent: $inherent deserialize: $options $record }
    };
    ([$other:tt $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] $($rest)* }
    };
}
