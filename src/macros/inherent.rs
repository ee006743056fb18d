//! The fifteen inherent items.

/// Takes one of the fifteen, the name to give it (the first in the brackets), the visibility and
/// the type's name, and gives the item.
///
/// No item refers to another: a variant called `FIRST` would win over `Self::FIRST`, and
/// `Inherent(..)` may have left the item out.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent {
    (ALL as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// Every variant, by index: the chain in order, then the detached variants as declared.
        $vis const $as: __CyclicArray<Self> = __cyclic::all(__CYCLIC_VARIANTS);
    };
    (COUNT as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The number of variants, detached ones included.
        $vis const $as: __cyclic::usize = __CYCLIC_PLAN.count;
    };
    (FIRST as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The first variant of the chain.
        $vis const $as: Self = __cyclic::at(0);
    };
    (LAST as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The last variant of the chain.
        $vis const $as: Self = __cyclic::at(__CYCLIC_PLAN.chain_len - 1);
    };
    (next as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant after this one, wrapping. A detached variant gives itself.
        #[inline]
        #[must_use = "this returns the next variant; to step in place, use `CyclicExt::advance`"]
        $vis const fn $as(self) -> Self {
            self.__cyclic_links().next
        }
    };
    (prev as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant before this one, wrapping. A detached variant gives itself.
        #[inline]
        #[must_use = "this returns the previous variant; to step in place, use `CyclicExt::retreat`"]
        $vis const fn $as(self) -> Self {
            self.__cyclic_links().prev
        }
    };
    (checked_next as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant after this one, or `None` from the last or a detached one.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> __cyclic::Option<Self> {
            self.__cyclic_links().checked_next()
        }
    };
    (checked_prev as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant before this one, or `None` from the first or a detached one.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> __cyclic::Option<Self> {
            self.__cyclic_links().checked_prev()
        }
    };
    (saturating_next as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant after this one. The last, or a detached one, gives itself.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> Self {
            self.__cyclic_links().saturating_next()
        }
    };
    (saturating_prev as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant before this one. The first, or a detached one, gives itself.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> Self {
            self.__cyclic_links().saturating_prev()
        }
    };
    (rotate as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant `steps` further on, or back if negative, wrapping. A detached variant gives
        /// itself.
        #[inline]
        #[must_use]
        $vis const fn $as(self, steps: __cyclic::isize) -> Self {
            self.__cyclic_links().rotate(steps)
        }
    };
    (index as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// Where this variant stands among all. It changes with the chain, so do not store it.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> __cyclic::usize {
            self.__cyclic_links().index()
        }
    };
    (from_index as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant with this index, if there is one.
        #[inline]
        #[must_use]
        $vis const fn $as(index: __cyclic::usize) -> __cyclic::Option<Self> {
            __cyclic::from_index(index)
        }
    };
    (name as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The name of this variant.
        #[inline]
        #[must_use]
        $vis const fn $as(self) -> &'static __cyclic::str {
            self.__cyclic_links().name()
        }
    };
    (from_name as [$as:ident $($_:tt)?] $vis:vis, $type:ident) => {
        /// The variant with exactly this name or alias, if there is one.
        #[inline]
        #[must_use]
        $vis const fn $as(name: &__cyclic::str) -> __cyclic::Option<Self> {
            __cyclic::from_name(name)
        }
    };
    ($unknown:ident as $as:tt $vis:vis, $type:ident) => {
        $crate::__cyclic_error! {
            $type: "`Inherent` has no item ", $crate::__cyclic_code!($unknown),
            "; choose from `ALL`, `COUNT`, `FIRST`, `LAST`, `next`, `prev`, `checked_next`, \
             `checked_prev`, `saturating_next`, `saturating_prev`, `rotate`, `index`, `from_index`, \
             `name` and `from_name`, and rename one with `next as clockwise`"
        }
    };
}
