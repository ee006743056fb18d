//! Goes through the extras before anything is written for them.

/// Has the extras sorted. It takes the record twice, or else the extras that are to replace those in it.
///
/// ```text
/// unread: [] read: [{ Display }] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_pick_extras {
    ($record:tt { name: $name:ident form: $form:tt header: { extras: $extras:tt $($header:tt)* } $($rest:tt)* }) => {
        $crate::__cyclic_sort_extras! { $extras case: [] inherent: [all] deserialize: [] $record }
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
        $crate::__cyclic_write! { case: $case inherent: $inherent deserialize: $options $record $record }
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
            $record: $($crate::__cyclic_code!(RenameAll($again)),)? $($crate::__cyclic_code!(Inherent $items),)?
            " repeats an earlier extra; keep one, since one `Inherent` can list all the items, \
             and `named \"name\"` gives a single variant another name"
        }
        $crate::__cyclic_sort_extras! { [$($unread)*] case: $case inherent: $inherent deserialize: $options $record }
    };
    ([$other:tt $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] $($rest)* }
    };
}
