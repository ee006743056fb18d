//! Picks out the two extras that change what `emit` writes, where the others only add to it.

/// Takes the extras one by one, and gives `emit` the case to `rename` to, the `inherent` items and
/// the `others`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_options {
    (unread: [] rename: $rename:tt inherent: [] others: $others:tt name: $name:ident enum: $enum:tt) => {
        $crate::__cyclic_emit! {
            name: $name rename: $rename others: $others
            inherent: (
                ALL, COUNT, FIRST, LAST, next, prev, checked_next, checked_prev, saturating_next,
                saturating_prev, rotate, index, from_index, name, from_name
            )
            enum: $enum
        }
    };
    (unread: [] rename: $rename:tt inherent: [$items:tt] others: $others:tt name: $name:ident enum: $enum:tt) => {
        $crate::__cyclic_emit! { name: $name rename: $rename others: $others inherent: $items enum: $enum }
    };

    (unread: [{ RenameAll($case:literal) } $($unread:tt)*] rename: [] $($state:tt)*) => {
        $crate::__cyclic_options! { unread: [$($unread)*] rename: [$case] $($state)* }
    };
    (
        unread: [{ Inherent($($item:ident $(as $alias:ident)?),* $(,)?) } $($unread:tt)*]
        rename: $rename:tt inherent: [] $($state:tt)*
    ) => {
        $crate::__cyclic_options! {
            unread: [$($unread)*] rename: $rename inherent: [($($item $(as $alias)?),*)] $($state)*
        }
    };
    // A second `RenameAll` or `Inherent` lands here too, for `extras` to refuse.
    (
        unread: [$extra:tt $($unread:tt)*]
        rename: $rename:tt inherent: $inherent:tt others: [$($other:tt)*] $($state:tt)*
    ) => {
        $crate::__cyclic_options! {
            unread: [$($unread)*] rename: $rename inherent: $inherent others: [$($other)* $extra] $($state)*
        }
    };
}
