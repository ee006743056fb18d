//! Refuses an enum that is empty or too large, before rustc spends any time on it.

/// Takes the variants and their rows, and passes the rows on if there are 1 to 4,096.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_limit {
    ([] $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_refuse! { $name: "there are no variants, and a chain needs at least one" }
    };
    ([$first:tt $($others:tt)*] $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_halve! { [$($others)*] [. . . . . . . . . . . .] $name $header $rows }
    };
}

/// Takes a list and twelve dots, and halves the list for each dot. That empties it only if it has
/// fewer than 4,096 items.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_halve {
    ([] $dots:tt $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_declare! { $name $header $rows }
        $crate::__cyclic_columns! { $name $header $rows }
    };
    ([$($kept:ident $dropped:ident)*] [. $($dots:tt)*] $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_halve! { [$($kept)*] [$($dots)*] $name $header $rows }
    };
    ([$odd:ident $($kept:ident $dropped:ident)*] [. $($dots:tt)*] $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_halve! { [$($kept)*] [$($dots)*] $name $header $rows }
    };
    ($list:tt [] $name:ident $header:tt $rows:tt) => {
        $crate::__cyclic_refuse! {
            $name: "at most 4,096 variants are allowed, counting those under `#[cfg]`; \
                    split it into several types"
        }
    };
}
