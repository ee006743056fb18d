//! Generates the inherent items of a type: `fn next`, `fn prev`, `ALL` and twelve others.
//!
//! The methods contain no logic. Each one calls a function in `src/cyclic`, usually the method of
//! the same name in `position.rs`.

/// Lists the fifteen inherent items, and passes them to `__cyclic_define_inherent`. Any methods in
/// `$further` are added to the list.
///
/// No item may refer to another. A variant called `FIRST` would shadow `Self::FIRST`, and
/// `Inherent(..)` may have left the other item out.
///
/// Editors show these signatures exactly as written. That is why they use short names such as
/// `Option`, which are imported from `__private::signatures`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_inherent_items {
    ($which:tt $vis:tt $($further:tt)*) => {
        $crate::__cyclic_define_inherent! {
            $which $vis
            constants: {
                /// All variants: first the chain in order, then any detached variants.
                ALL: [Self; __CYCLIC_PLAN.count] = all_variants();
                /// The number of variants, including detached ones.
                COUNT: usize = count_variants::<Self>();
                /// The first variant of the chain.
                FIRST: Self = first_variant();
                /// The last variant of the chain.
                LAST: Self = last_variant();
            }
            methods: {
                /// Returns the next variant, wrapping around. A detached variant returns itself.
                #[must_use = "this returns the next variant; to step in place, \
                              use `CyclicExt::advance`"]
                fn next(self) -> Self { self.__cyclic_position().next() }

                /// Returns the previous variant, wrapping around. A detached one returns itself.
                #[must_use = "this returns the previous variant; to step in place, \
                              use `CyclicExt::retreat`"]
                fn prev(self) -> Self { self.__cyclic_position().prev() }

                /// Returns the next variant, or `None` if this is the last one or is detached.
                #[must_use]
                fn checked_next(self) -> Option<Self> { self.__cyclic_position().checked_next() }

                /// Returns the previous variant, or `None` if this is the first or is detached.
                #[must_use]
                fn checked_prev(self) -> Option<Self> { self.__cyclic_position().checked_prev() }

                /// Returns the next variant, or `self` if this is the last one or is detached.
                #[must_use]
                fn saturating_next(self) -> Self { self.__cyclic_position().saturating_next() }

                /// Returns the previous variant, or `self` if this is the first or is detached.
                #[must_use]
                fn saturating_prev(self) -> Self { self.__cyclic_position().saturating_prev() }

                /// Returns the variant `steps` ahead, or behind if negative, wrapping around.
                #[must_use]
                fn rotate(self, steps: isize) -> Self { self.__cyclic_position().rotate(steps) }

                /// Returns the index in `ALL`. It changes with the chain, so do not store it.
                #[must_use]
                fn index(self) -> usize { self.__cyclic_position().index() }

                /// Returns the variant with this index, or `None` if it is out of range.
                #[must_use]
                fn from_index(index: usize) -> Option<Self> { __cyclic::from_index(index) }

                /// Returns the name of this variant.
                #[must_use]
                fn name(self) -> &'static str { self.__cyclic_position().name() }

                /// Returns the variant with exactly this name or alias, if there is one.
                #[must_use]
                fn from_name(name: &str) -> Option<Self> { __cyclic::from_name(name) }

                $($further)*
            }
        }
    };
}

/// Defines the inherent items. The first rule defines all of them, and the second defines those
/// that `Inherent(..)` selects.
///
/// The second rule works through two local macros:
///
/// - `__cyclic_item` has one rule per item, which defines that item under a given name.
/// - `__cyclic_unlisted` implements the `..` in `Inherent(next as clockwise, ..)`. It is called for
///   every item, and defines the item unless it is listed, its name is taken, or it is marked
///   `opt_in`.
///
/// ```text
/// { Size $ [{ [#[doc = " Turn."]] [pub] next clockwise }] [..] } [pub] constants: { .. }
/// methods: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_define_inherent {
    (
        all [$vis:vis]
        constants: { $(#$about:tt $constant:ident: $type:tt = $value:expr;)* }
        methods: {
            $(
                #$doc:tt #$must_use:tt fn $method:ident $parameters:tt -> $result:ty
                { $($body:tt)* }
            )*
        }
    ) => {
        $(#$about $vis const $constant: $type = $value;)*
        $(#$doc #[inline] #$must_use $vis const fn $method $parameters -> $result { $($body)* })*
    };
    (
        {
            $name:ident $d:tt [$({ $attributes:tt $item_vis:tt $item:ident $alias:ident })*]
            [$($keep:tt)?]
        }
        $vis:tt
        constants: { $(#[doc = $about:tt] $constant:ident: $type:tt = $value:expr;)* }
        methods: {$(
            #[doc = $doc:tt] #$must_use:tt fn $method:ident $parameters:tt -> $result:ty
            { $($body:tt)* }
            $([$opt_in:ident])?
        )*}
    ) => {
        // The user's attributes come first, so that their `inline` or `must_use` overrides ours.
        macro_rules! __cyclic_item {
            $(([$d($d attribute:tt)*] [$d vis:vis] $constant $d alias:ident) => {
                $d($d attribute)* #[doc = $crate::__cyclic_default_doc!([$about] $d($d attribute)*)]
                $d vis const $d alias: $type = $value;
            };)*
            $(([$d($d attribute:tt)*] [$d vis:vis] $method $d alias:ident) => {
                $d($d attribute)* #[doc = $crate::__cyclic_default_doc!([$doc] $d($d attribute)*)]
                #[inline] #$must_use
                $d vis const fn $d alias $parameters -> $result { $($body)* }
            };)*
            ($d attributes:tt $d vis:tt $d unknown:ident $d alias:ident) => {
                $crate::__cyclic_error! {
                    $name: "`Inherent` has no item ", $crate::__cyclic_backticks!($d unknown), "; \
                        the items are ",
                    $($crate::__cyclic_backticks!($constant), ", ",)*
                    $($crate::__cyclic_backticks!($method), ", ",)*
                    "and you can rename an item, as in `next as clockwise`"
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
