//! The fifteen inherent items.

/// Gives the items listed, each under the name after its `as`. They must be in the order below.
///
/// One call gives all fifteen, because fifteen calls would slow the build of every enum. No item
/// refers to another: a variant called `FIRST` would hide `Self::FIRST`, and `Inherent(..)` may have
/// left the item out.
///
/// An editor shows these signatures, and the values of the constants, as they are written. So they
/// use the plain names of `__private::signatures`.
///
/// ```text
/// items: { ALL as ALL next as clockwise } name: Size vis: [pub]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent {
    (
        items: {
            $(ALL as $all:ident)?
            $(COUNT as $count:ident)?
            $(FIRST as $first:ident)?
            $(LAST as $last:ident)?
            $(next as $next:ident)?
            $(prev as $prev:ident)?
            $(checked_next as $checked_next:ident)?
            $(checked_prev as $checked_prev:ident)?
            $(saturating_next as $saturating_next:ident)?
            $(saturating_prev as $saturating_prev:ident)?
            $(rotate as $rotate:ident)?
            $(index as $index:ident)?
            $(from_index as $from_index:ident)?
            $(name as $name:ident)?
            $(from_name as $from_name:ident)?
        }
        name: $type:ident vis: [$vis:vis]
    ) => {
        $(
            /// Every variant, by index: the chain in order, then the detached variants as declared.
            $vis const $all: [Self; __CYCLIC_PLAN.count] = all_variants();
        )?
        $(
            /// The number of variants, detached ones included.
            $vis const $count: usize = count_variants::<Self>();
        )?
        $(
            /// The first variant of the chain.
            $vis const $first: Self = first_variant();
        )?
        $(
            /// The last variant of the chain.
            $vis const $last: Self = last_variant();
        )?
        $(
            /// The variant after this one, wrapping. A detached variant gives itself.
            #[inline]
            #[must_use = "this returns the next variant; to step in place, use `CyclicExt::advance`"]
            $vis const fn $next(self) -> Self {
                self.__cyclic_links().next()
            }
        )?
        $(
            /// The variant before this one, wrapping. A detached variant gives itself.
            #[inline]
            #[must_use = "this returns the previous variant; to step in place, use `CyclicExt::retreat`"]
            $vis const fn $prev(self) -> Self {
                self.__cyclic_links().prev()
            }
        )?
        $(
            /// The variant after this one, or `None` from the last or a detached one.
            #[inline]
            #[must_use]
            $vis const fn $checked_next(self) -> Option<Self> {
                self.__cyclic_links().checked_next()
            }
        )?
        $(
            /// The variant before this one, or `None` from the first or a detached one.
            #[inline]
            #[must_use]
            $vis const fn $checked_prev(self) -> Option<Self> {
                self.__cyclic_links().checked_prev()
            }
        )?
        $(
            /// The variant after this one. The last, or a detached one, gives itself.
            #[inline]
            #[must_use]
            $vis const fn $saturating_next(self) -> Self {
                self.__cyclic_links().saturating_next()
            }
        )?
        $(
            /// The variant before this one. The first, or a detached one, gives itself.
            #[inline]
            #[must_use]
            $vis const fn $saturating_prev(self) -> Self {
                self.__cyclic_links().saturating_prev()
            }
        )?
        $(
            /// The variant `steps` further on, or back if negative, wrapping. A detached variant gives
            /// itself.
            #[inline]
            #[must_use]
            $vis const fn $rotate(self, steps: isize) -> Self {
                self.__cyclic_links().rotate(steps)
            }
        )?
        $(
            /// Where this variant stands among all. It changes with the chain, so do not store it.
            #[inline]
            #[must_use]
            $vis const fn $index(self) -> usize {
                self.__cyclic_links().index()
            }
        )?
        $(
            /// The variant with this index, if there is one.
            #[inline]
            #[must_use]
            $vis const fn $from_index(index: usize) -> Option<Self> {
                __cyclic::from_index(index)
            }
        )?
        $(
            /// The name of this variant.
            #[inline]
            #[must_use]
            $vis const fn $name(self) -> &'static str {
                self.__cyclic_links().name()
            }
        )?
        $(
            /// The variant with exactly this name or alias, if there is one.
            #[inline]
            #[must_use]
            $vis const fn $from_name(name: &str) -> Option<Self> {
                __cyclic::from_name(name)
            }
        )?
    };

    // An item of `Inherent(..)`. Its name is the first in the brackets: the alias if it has one.
    (items: { $item:ident [$alias:ident $($unaliased:ident)?] } $($rest:tt)*) => {
        $crate::__cyclic_inherent! { items: { $item as $alias } $($rest)* }
    };
    (items: { $unknown:ident as $alias:ident } name: $type:ident $($rest:tt)*) => {
        $crate::__cyclic_error! {
            $type: "`Inherent` has no item ", $crate::__cyclic_code!($unknown),
            "; choose from `ALL`, `COUNT`, `FIRST`, `LAST`, `next`, `prev`, `checked_next`, \
             `checked_prev`, `saturating_next`, `saturating_prev`, `rotate`, `index`, `from_index`, \
             `name` and `from_name`, and rename one with `next as clockwise`"
        }
    };
}
