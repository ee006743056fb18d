//! Picks out the two extras that change the items of a type. The others only add to them.

/// Takes the extras one at a time, and sorts them into `rename`, `inherent` and `others`.
///
/// ```text
/// unread: [{ RenameAll("lowercase") } { Ord }] rename: [] inherent: [] others: [{ Display }] with: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_sort_extras {
    (unread: [] rename: $rename:tt inherent: [] others: $others:tt with: $with:tt) => {
        $crate::__cyclic_write_items! {
            rename: $rename
            inherent: [{
                ALL as ALL COUNT as COUNT FIRST as FIRST LAST as LAST next as next prev as prev
                checked_next as checked_next checked_prev as checked_prev
                saturating_next as saturating_next saturating_prev as saturating_prev
                rotate as rotate index as index from_index as from_index
                name as name from_name as from_name
            }]
            extras: $others
            with: $with
        }
    };
    (unread: [] rename: $rename:tt inherent: [$items:tt] others: $others:tt with: $with:tt) => {
        $crate::__cyclic_write_items! { rename: $rename inherent: $items extras: $others with: $with }
    };

    (unread: [{ RenameAll($case:literal) } $($unread:tt)*] rename: [] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { unread: [$($unread)*] rename: [$case] $($rest)* }
    };
    (
        unread: [{ Inherent($($item:ident $(as $alias:ident)?),* $(,)?) } $($unread:tt)*]
        rename: $rename:tt inherent: [] $($rest:tt)*
    ) => {
        $crate::__cyclic_sort_extras! {
            unread: [$($unread)*] rename: $rename inherent: [[$({ $item [$($alias)? $item] })*]] $($rest)*
        }
    };
    // A second `RenameAll` or `Inherent` ends up here too, and `__cyclic_extra` refuses it.
    (
        unread: [$extra:tt $($unread:tt)*]
        rename: $rename:tt inherent: $inherent:tt others: [$($other:tt)*] with: $with:tt
    ) => {
        $crate::__cyclic_sort_extras! {
            unread: [$($unread)*] rename: $rename inherent: $inherent others: [$($other)* $extra] with: $with
        }
    };
}
