//! The inherent items, and the extra `Inherent`, which picks among them.

/// Lists the fifteen items and any further methods, and passes them to `__cyclic_define_inherent` behind its own input.
///
/// No item refers to another: a variant called `FIRST` would hide `Self::FIRST`, and `Inherent(..)` may
/// have left the item out. An editor shows these signatures, and the values of the constants, as they
/// are written. So they use the plain names of `__private::signatures`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent_items {
    ($which:tt $vis:tt $($further:tt)*) => {
        $crate::__cyclic_define_inherent! {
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

/// Writes `all` the items, or those that `Inherent(..)` has asked for.
///
/// For the latter it defines two macros. One has a rule that writes each item. The other has a rule
/// that does nothing for each name that is spoken for, and so writes what a last `..` keeps.
/// That is never a method marked `opt_in`.
///
/// ```text
/// { Size $ [{ [#[doc = " Turn."]] [pub] next clockwise }] [..] } [pub] constants: { .. } methods: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_define_inherent {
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
            $([$opt_in:ident])?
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
                    $name: "`Inherent` has no item ", $crate::__cyclic_backticks!($d unknown), "; choose from ",
                    $($crate::__cyclic_backticks!($constant), ", ",)* $($crate::__cyclic_backticks!($method), ", ",)*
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
            $(__cyclic_unlisted! { $method [.. $($opt_in)?] })*
        }
    };
}
