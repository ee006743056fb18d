//! The extra `Inherent(..)`, which selects and renames inherent items.

/// Reads the items of `Inherent(..)`, one at a time.
///
/// ```text
/// unread: (pub(crate) next as clockwise, ..) read: [] Size [pub]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_select_inherent {
    (
        unread: ($(.. $(,)? $(@ $none:lifetime)?)?) read: [$({ $($item:tt)* })*] $name:ident $vis:tt
    ) => {
        const _: () = {
            use $crate::__private::signatures::*;
            $crate::__cyclic_select_inherent! {
                define: [$({ $($item)* })*] [$(.. $($none)?)?] $name $vis $
            }
        };
    };
    (
        define: [
            $({ $attributes:tt $item_vis:tt $item:ident [$alias:ident $($unaliased:ident)?] })*
        ]
        $keep:tt $name:ident $vis:tt $d:tt
    ) => {
        $crate::__cyclic_opt_in_items! {
            { $name $d [$({ $attributes $item_vis $item $alias })*] $keep } $vis
        }
    };

    // An item without a visibility gets the visibility of the type. The item's new name is the
    // first identifier in `[$alias $item]`.
    (
        unread: ($(#$attribute:tt)* $item:ident $(as $alias:ident)? $(, $($unread:tt)*)?)
        read: [$($read:tt)*] $name:ident $vis:tt
    ) => {
        $crate::__cyclic_select_inherent! {
            unread: ($($($unread)*)?)
            read: [$($read)* { [$(#$attribute)*] $vis $item [$($alias)? $item] }] $name $vis
        }
    };
    (
        unread: ($(#$attribute:tt)* $own:vis $item:ident $(as $alias:ident)? $(, $($unread:tt)*)?)
        read: [$($read:tt)*] $name:ident $vis:tt
    ) => {
        $crate::__cyclic_select_inherent! {
            unread: ($($($unread)*)?)
            read: [$($read)* { [$(#$attribute)*] [$own] $item [$($alias)? $item] }] $name $vis
        }
    };
    (unread: $(($($unread:tt)*))? $(<$type:ty>)? read: $read:tt $name:ident $vis:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` takes a comma-separated list of items, as in `Inherent(next as \
                    clockwise, pub(crate) ALL, ..)`; `as` renames an item, and a final `..` keeps \
                    the items that are not listed"
        }
    };
}

/// Lists the methods that a type gets only if `Inherent(..)` names them. They are separate from the
/// main list so that rustc does not have to read them for other types.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_opt_in_items {
    ($which:tt $vis:tt) => {
        $crate::__cyclic_inherent_items! {
            $which $vis
            /// Returns the variant `steps` ahead, or behind if negative, or `None` past an end.
            #[must_use]
            fn checked_step(self, steps: isize) -> Option<Self> {
                self.__cyclic_position().checked_step(steps)
            }
            [opt_in]

            /// Returns the variant `steps` ahead, or behind if negative, stopping at an end.
            #[must_use]
            fn saturating_step(self, steps: isize) -> Self {
                self.__cyclic_position().saturating_step(steps)
            }
            [opt_in]

            /// Returns how many calls of `next` lead to `other`, or `None` if it is unreachable.
            #[must_use]
            fn distance_to(self, other: Self) -> Option<usize> {
                self.__cyclic_position().distance_to(other.__cyclic_position())
            }
            [opt_in]

            /// Returns the shortest rotation that leads to `other`, or `None` if it is unreachable.
            #[must_use]
            fn shortest_rotation_to(self, other: Self) -> Option<isize> {
                self.__cyclic_position().shortest_rotation_to(other.__cyclic_position())
            }
            [opt_in]

            /// Returns the result of `rotate`, and the signed number of times that it wrapped.
            #[must_use]
            fn rotate_with_carry(self, steps: isize) -> (Self, isize) {
                self.__cyclic_position().rotate_with_carry(steps)
            }
            [opt_in]

            /// Returns the variant halfway around the chain. A detached variant returns itself.
            #[must_use]
            fn opposite(self) -> Self {
                const _: () = __CYCLIC_PLAN.check_even_chain();
                self.__cyclic_position().opposite()
            }
            [opt_in]

            /// Returns `true` unless this variant is detached.
            #[must_use]
            fn on_chain(self) -> bool { self.__cyclic_position().on_chain() }
            [opt_in]
        }
    };
}
