//! Everything that is generated for a type, in one anonymous constant.

/// Takes all that the earlier stages found, and gives the checks and the impls.
///
/// The accessor stands in the user's own scope, for the sake of their data. The rest stands in an
/// inner one, beside a copy of the enum that has every variant, absent or not, so that a cast gives
/// a position. The copy bears the user's name, because rustc's error for a misspelt link shows it.
///
/// Each constant and each array length is a body that rustc checks for every enum, so there are as
/// few as can be. The checks are the body of the outer constant, which is evaluated even if unused.
/// rustc adds a note for each use of a constant that fails, so the plan does only if `cfg` leaves
/// no chain.
///
/// `$none` never captures anything. It lets the output repeat what does not mention `$case`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_emit {
    (
        name: $name:ident rename: [$($case:literal $($none:lifetime)?)?] others: [$($extra:tt)*]
        inherent: ($($item:ident $(as $alias:ident)?),*)
        enum: {
            variants: [$($variant:ident $gates:tt $data:tt)*]
            facts: {
                vis: [$vis:vis] wraps: $wraps:tt wrapped: [$($wrapped:ty)?] accessor: $accessor:tt
                numbering: $numbering:tt after: $after:tt detached: $detached:tt named: $named:tt
            }
        }
    ) => {
        const _: () = {
            $(type __CyclicWrapped = $wrapped;)?
            {
                use $crate::__private::scope::*;

                mod as_written {
                    pub(super) enum $name { $($variant,)* __CyclicNone }
                }
                use as_written::$name as __CyclicWritten;

                $crate::__cyclic_plan! {
                    name: $name
                    wraps: $wraps
                    rename: [$($case)?]
                    variants: [$($variant $gates)*]
                    plan: (__cyclic::Plan::new(
                        $crate::__private::stringify!($name),
                        $crate::__cyclic_if_counted!($numbering then: (true) else: (false)),
                        &[$($crate::__private::stringify!($variant)),*],
                        &$crate::__cyclic_predecessors!($after),
                        &$detached,
                        &$named,
                    ))
                }

                type __CyclicArray<T> = [T; __CYCLIC_PLAN.count];

                impl $crate::Cyclic for $name {
                    const ALL: &'static [Self] = &__cyclic::all(__CYCLIC_VARIANTS);
                    const __CYCLIC_PLAN: &'static __cyclic::Plan = __CYCLIC_PLAN;

                    type __CyclicLayout = __cyclic::Layout<
                        __CyclicArray<()>,
                        { __CYCLIC_PLAN.set_bytes },
                        { __CYCLIC_PLAN.aliases },
                        { __CYCLIC_PLAN.slots },
                        $({ __CYCLIC_PLAN.renamed_bytes $($none)? },)?
                    >;

                    #[inline(always)]
                    fn __cyclic_links(self) -> __cyclic::Links<Self> {
                        Self::__cyclic_links(self)
                    }
                }

                #[allow(clippy::same_name_method)]
                impl $name {
                    // The one `match`. Inlined, it leaves what a hand-written one would.
                    #[doc(hidden)]
                    #[inline(always)]
                    $vis const fn __cyclic_links(self) -> __cyclic::Links<Self> {
                        let __cyclic_table = &__CYCLIC_VARIANTS.links;
                        let __cyclic_links = $crate::__cyclic_match!(self $name $wraps [
                            $($variant $gates (__cyclic_table[__CyclicWritten::$variant as __cyclic::usize]))*
                        ]);
                        $crate::__cyclic_if_counted!(
                            $numbering
                            then: (__cyclic::Links { declared_at: self as _, ..__cyclic_links })
                            else: (__cyclic_links)
                        )
                    }

                    $($crate::__cyclic_inherent! { $item as [$($alias)? $item] $vis, $name })*
                }

                $crate::__cyclic_extras! {
                    [$($extra)*] $name { vis: $vis, wraps: $wraps variants: [$($variant $gates)*] }
                }

                __CYCLIC_PLAN.check();
                $crate::__cyclic_check_names! { $name named: $named rename: [$($case)?] }
            }
            $crate::__cyclic_accessor! {
                accessor: $accessor variants: [$($variant $gates $data)*] name: $name vis: $vis, wraps: $wraps
            }
        };
    };
}
