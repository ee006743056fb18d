//! The inherent items, and the extra `Inherent`, which picks among them.

/// Lists the fifteen items and any further methods, and passes them to `__cyclic_inherent` behind its own input.
///
/// No item refers to another: a variant called `FIRST` would hide `Self::FIRST`, and `Inherent(..)` may
/// have left the item out. An editor shows these signatures, and the values of the constants, as they
/// are written. So they use the plain names of `__private::signatures`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent_items {
    ($which:tt $vis:tt $($further:tt)*) => {
        $crate::__cyclic_inherent! {
            $which $vis
            constants: {
                /// Every variant, by index: the chain in order, then the detached variants as declared.
                ALL: [Self; __CYCLIC_PLAN.count] = all_variants();
                /// The number of variants, detached ones included.
                COUNT: usize = count_variants::<Self>();
                /// The first variant of the chain.
                FIRST: Self = first_variant();
                /// The last variant of the chain.
                LAST: Self = last_variant();
            }
            methods: {
                /// The variant after this one, wrapping. A detached variant gives itself.
                #[must_use = "this returns the next variant; to step in place, use `CyclicExt::advance`"]
                next(self) -> Self { self.__cyclic_position().next() }

                /// The variant before this one, wrapping. A detached variant gives itself.
                #[must_use = "this returns the previous variant; to step in place, use `CyclicExt::retreat`"]
                prev(self) -> Self { self.__cyclic_position().prev() }

                /// The variant after this one, or `None` from the last or a detached one.
                #[must_use]
                checked_next(self) -> Option<Self> { self.__cyclic_position().checked_next() }

                /// The variant before this one, or `None` from the first or a detached one.
                #[must_use]
                checked_prev(self) -> Option<Self> { self.__cyclic_position().checked_prev() }

                /// The variant after this one. The last, or a detached one, gives itself.
                #[must_use]
                saturating_next(self) -> Self { self.__cyclic_position().saturating_next() }

                /// The variant before this one. The first, or a detached one, gives itself.
                #[must_use]
                saturating_prev(self) -> Self { self.__cyclic_position().saturating_prev() }

                /// The variant `steps` further on, or back if negative, wrapping. A detached variant gives itself.
                #[must_use]
                rotate(self, steps: isize) -> Self { self.__cyclic_position().rotate(steps) }

                /// Where this variant stands among all. It changes with the chain, so do not store it.
                #[must_use]
                index(self) -> usize { self.__cyclic_position().index() }

                /// The variant with this index, if there is one.
                #[must_use]
                from_index(index: usize) -> Option<Self> { __cyclic::from_index(index) }

                /// The name of this variant.
                #[must_use]
                name(self) -> &'static str { self.__cyclic_position().name() }

                /// The variant with exactly this name or alias, if there is one.
                #[must_use]
                from_name(name: &str) -> Option<Self> { __cyclic::from_name(name) }

                $($further)*
            }
        }
    };
}

/// Adds the methods that a type gets only if `Inherent(..)` names them. They have a list of their own, so
/// that rustc does not even read them for a type without that extra.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_items_on_request {
    ($which:tt $vis:tt) => {
        $crate::__cyclic_inherent_items! {
            $which $vis
            /// The variant `steps` further on, or back if negative; `None` past an end.
            #[must_use]
            checked_step(self, steps: isize) -> Option<Self> { self.__cyclic_position().checked_step(steps) }
            [on_request]

            /// The variant `steps` further on, or back if negative, stopping at an end.
            #[must_use]
            saturating_step(self, steps: isize) -> Self { self.__cyclic_position().saturating_step(steps) }
            [on_request]

            /// How many steps forward lead to `other`; `None` if it is on another ring.
            #[must_use]
            distance_to(self, other: Self) -> Option<usize> {
                self.__cyclic_position().distance_to(other.__cyclic_position())
            }
            [on_request]

            /// The fewest steps that lead to `other`, negative if they go back; `None` if it is on another ring.
            #[must_use]
            shortest_rotation_to(self, other: Self) -> Option<isize> {
                self.__cyclic_position().shortest_rotation_to(other.__cyclic_position())
            }
            [on_request]

            /// The variant `steps` further on, and how often that wraps; both count back if negative.
            #[must_use]
            rotate_with_carry(self, steps: isize) -> (Self, isize) {
                self.__cyclic_position().rotate_with_carry(steps)
            }
            [on_request]

            /// Returns the variant half a lap away. A detached variant returns itself.
            #[must_use]
            opposite(self) -> Self {
                const _: () = __CYCLIC_PLAN.check_even_chain();
                self.__cyclic_position().opposite()
            }
            [on_request]

            /// Whether this variant is on the chain. A detached variant is not.
            #[must_use]
            on_chain(self) -> bool { self.__cyclic_position().on_chain() }
            [on_request]
        }
    };
}

/// Writes `all` the items, or those that `Inherent(..)` has asked for.
///
/// For the latter it defines two macros. One has a rule that writes each item. The other has a rule
/// that does nothing for each name that is spoken for, and so writes what a last `..` keeps.
/// That is never a method marked `on_request`.
///
/// ```text
/// { Size $ [{ [#[doc = " Turn."]] [pub] next clockwise }] [..] } [pub] constants: { .. } methods: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent {
    (
        all [$vis:vis]
        constants: { $(#$about:tt $constant:ident: $type:tt = $value:expr;)* }
        methods: { $(#$doc:tt #$must_use:tt $method:ident $parameters:tt -> $result:ty { $($body:tt)* })* }
    ) => {
        $(#$about $vis const $constant: $type = $value;)*
        $(#$doc #[inline] #$must_use $vis const fn $method $parameters -> $result { $($body)* })*
    };
    (
        { $name:ident $d:tt [$({ $attributes:tt $item_vis:tt $item:ident $alias:ident })*] [$($keep:tt)?] } $vis:tt
        constants: { $(#[doc = $about:tt] $constant:ident: $type:tt = $value:expr;)* }
        methods: {$(
            #[doc = $doc:tt] #$must_use:tt $method:ident $parameters:tt -> $result:ty { $($body:tt)* }
            $([$on_request:ident])?
        )*}
    ) => {
        // The user's attributes come first, so that an `inline` or a `must_use` of theirs wins over ours.
        macro_rules! __cyclic_item {
            $(([$d($d attribute:tt)*] [$d vis:vis] $constant $d alias:ident) => {
                $d($d attribute)* #[doc = $crate::__cyclic_default_doc!([$about] $d($d attribute)*)]
                $d vis const $d alias: $type = $value;
            };)*
            $(([$d($d attribute:tt)*] [$d vis:vis] $method $d alias:ident) => {
                $d($d attribute)* #[doc = $crate::__cyclic_default_doc!([$doc] $d($d attribute)*)] #[inline] #$must_use
                $d vis const fn $d alias $parameters -> $result { $($body)* }
            };)*
            ($d attributes:tt $d vis:tt $d unknown:ident $d alias:ident) => {
                $crate::__cyclic_error! {
                    $name: "`Inherent` has no item ", $crate::__cyclic_code!($d unknown), "; choose from ",
                    $($crate::__cyclic_code!($constant), ", ",)* $($crate::__cyclic_code!($method), ", ",)*
                    "and rename one with `next as clockwise`"
                }
            };
        }
        macro_rules! __cyclic_unlisted {
            $(($item $d keep:tt) => {}; ($alias $d keep:tt) => {};)*
            $(($d item:ident [$keep]) => { __cyclic_item! { [] $vis $d item $d item } };)?
            ($d item:ident $d keep:tt) => {};
        }

        #[allow(clippy::same_name_method)]
        impl __CyclicSelf {
            $(__cyclic_item! { $attributes $item_vis $item $alias })*
            $(__cyclic_unlisted! { $constant [..] })*
            $(__cyclic_unlisted! { $method [.. $($on_request)?] })*
        }
    };
}

/// Reads the items of `Inherent(..)`, one at a time.
///
/// ```text
/// unread: (pub(crate) next as clockwise, ..) read: [] Size [pub]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_pick_inherent {
    (unread: ($(.. $(,)? $(@ $none:lifetime)?)?) read: [$({ $($item:tt)* })*] $name:ident $vis:tt) => {
        const _: () = {
            use $crate::__private::signatures::*;
            $crate::__cyclic_pick_inherent! { write: [$({ $($item)* })*] [$(.. $($none)?)?] $name $vis $ }
        };
    };
    (
        write: [$({ $attributes:tt $item_vis:tt $item:ident [$alias:ident $($unaliased:ident)?] })*]
        $keep:tt $name:ident $vis:tt $d:tt
    ) => {
        $crate::__cyclic_items_on_request! { { $name $d [$({ $attributes $item_vis $item $alias })*] $keep } $vis }
    };

    // An item without a visibility gets that of the type. Its name is the first in the brackets.
    (
        unread: ($(#$attribute:tt)* $item:ident $(as $alias:ident)? $(, $($unread:tt)*)?)
        read: [$($read:tt)*] $name:ident $vis:tt
    ) => {
        $crate::__cyclic_pick_inherent! {
            unread: ($($($unread)*)?) read: [$($read)* { [$(#$attribute)*] $vis $item [$($alias)? $item] }] $name $vis
        }
    };
    (
        unread: ($(#$attribute:tt)* $own:vis $item:ident $(as $alias:ident)? $(, $($unread:tt)*)?)
        read: [$($read:tt)*] $name:ident $vis:tt
    ) => {
        $crate::__cyclic_pick_inherent! {
            unread: ($($($unread)*)?) read: [$($read)* { [$(#$attribute)*] [$own] $item [$($alias)? $item] }] $name $vis
        }
    };
    (unread: $(($($unread:tt)*))? $(<$type:ty>)? read: $read:tt $name:ident $vis:tt) => {
        $crate::__cyclic_error! {
            $name: "`Inherent` takes the items to keep, between commas, each with `as` if it is to have another \
                    name, and a last `..` to keep the rest, as in `Inherent(next as clockwise, pub(crate) ALL, ..)`"
        }
    };
}
