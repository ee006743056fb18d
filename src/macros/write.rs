//! Writes everything that is generated for a type, inside one anonymous constant.

/// Takes the extras one at a time, and notes the three that change more than their own items.
///
/// ```text
/// [{ RenameAll("lowercase") } { Ord }] case: [] inherent: [all] deserialize: [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_sort_extras {
    ([] case: $case:tt inherent: $inherent:tt deserialize: $options:tt $record:tt) => {
        $crate::__cyclic_write! { case: $case inherent: $inherent deserialize: $options $record $record }
    };
    ([{ RenameAll($case:literal) } $($unread:tt)*] case: [] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] case: [$case] $($rest)* }
    };
    ([{ Inherent $items:tt } $($unread:tt)*] case: $case:tt inherent: [all] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] case: $case inherent: [] $($rest)* }
    };
    (
        [{ Deserialize $(($($option:ident $($variant:ident)?),* $(,)?))? } $($unread:tt)*]
        case: $case:tt inherent: $inherent:tt deserialize: [] $record:tt
    ) => {
        $crate::__cyclic_sort_extras! {
            [$($unread)*] case: $case inherent: $inherent
            deserialize: [(&[$($(::core::stringify!($option)),*)?], &[$($($(::core::stringify!($variant),)?)*)?])]
            $record
        }
    };
    (
        [{ $(RenameAll($again:literal))? $(Inherent $items:tt)? } $($unread:tt)*]
        case: $case:tt inherent: $inherent:tt deserialize: $options:tt { name: $name:ident $($record:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $($crate::__cyclic_code!(RenameAll($again)),)? $($crate::__cyclic_code!(Inherent $items),)?
            " repeats an earlier extra; keep one, since one `Inherent` can list all the items, \
             and `named \"name\"` gives a single variant another name"
        }
        $crate::__cyclic_sort_extras! {
            [$($unread)*] case: $case inherent: $inherent deserialize: $options { name: $name $($record)* }
        }
    };
    ([$other:tt $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_sort_extras! { [$($unread)*] $($rest)* }
    };
}

/// Writes the plan, the impl of `Cyclic`, the inherent items, the extras, the checks and the accessors.
///
/// It takes the record twice, because a pattern cannot both take a group apart and pass it on whole.
///
/// The accessors are outside our scope, so that `=> data` sees the user's names and not our imports.
/// The checks are the body of the outer constant, which rustc evaluates even if the type is unused.
///
/// ```text
/// case: ["lowercase"] inherent: [all] deserialize: [] { name: Size .. } { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write {
    (
        case: [$($case:literal)?] inherent: [$($all:ident)?] deserialize: [$($options:tt)?]
        $record:tt {
            name: $name:ident
            form: {
                declare: $declare:ident $with:tt enum: $enum:ident field: [$($field:tt)?]
                extras: $write_extra:ident items: [$($items:ident)?]
            }
            header: {
                mistake: $mistake:tt vis: [$vis:vis] attributes: $on_type:tt
                extras: [$($($extra:tt)+)?] $($header:tt)*
            }
            variants: $variants:tt gates: $gates:tt numbers: $numbers:tt
            clauses: {
                named: $named:tt detached: $detached:tt after: $after:tt data: $data:tt
                discriminants: $discriminants:tt fields: $fields:tt other: [$($other:ident)*]
            }
            attributes: $attributes:tt
        }
    ) => {
        const _: () = {
            $($crate::$items! $record)?
            {
                use $crate::__private as __cyclic;

                const __CYCLIC_PLAN: &__cyclic::Plan = &$crate::__cyclic_plan! $record
                    $(.rename($case))? $(.deserialize $options)? $(.other(::core::stringify!($other)))*;

                impl $crate::Cyclic for $name {
                    // The array passes through a `let`. Without it, rustc would make a separate constant
                    // of each call, and its lints would evaluate those even for an unused enum.
                    const __CYCLIC_VARIANTS: __cyclic::Variants<Self> = {
                        let __all = __cyclic::by_index(
                            $crate::__cyclic_declared!(enum: $enum field: [$($field)?] gates: $gates $variants),
                        );
                        __cyclic::Variants {
                            next: &__cyclic::neighbours(&__all, true),
                            prev: &__cyclic::neighbours(&__all, false),
                            all: &{ __all },
                        }
                    };
                    const __CYCLIC_PLAN: &'static __cyclic::Plan = __CYCLIC_PLAN;
                    #[cfg(not(debug_assertions))]
                    $crate::__cyclic_counts_from! { field: [$($field)?] }

                    type __CyclicLayout = $crate::__cyclic_layout!(case: [$($case)?] after: $after detached: $detached);

                    #[inline(always)]
                    fn __cyclic_position(self) -> __cyclic::Position<Self> {
                        Self::__cyclic_position(self)
                    }
                }

                // The plain names below would hide a type that the user called `Option`.
                type __CyclicSelf = $name;
                type __CyclicEnum = $enum;
                {
                    use $crate::__private::signatures::*;

                    #[allow(clippy::same_name_method)]
                    impl __CyclicSelf {
                        #[doc(hidden)]
                        #[inline(always)]
                        $vis const fn __cyclic_position(self) -> __cyclic::Position<Self> {
                            #[cfg(not(debug_assertions))]
                            $crate::__cyclic_subtract! { self field: [$($field)?] }
                            __cyclic::Position(
                                $crate::__cyclic_position!(on: (self $(.$field)?) gates: $gates $variants $numbers),
                                ::core::marker::PhantomData,
                            )
                        }

                        $($crate::__cyclic_inherent_items! { $all [$vis] })?
                    }
                }

                $(
                    $($crate::$write_extra! { $extra $record })+
                    $crate::__cyclic_check_foreign! $record
                )?

                $crate::__cyclic_name_links! { after: $after gates: $gates $variants enum: $enum $ }
                __CYCLIC_PLAN.check();
                $crate::__cyclic_check_derived_order! {
                    field: [$($field)?] after: $after discriminants: $discriminants $on_type $record
                }
                $crate::__cyclic_check_names! { $name case: [$($case)?] named: $named }
            }
            $crate::__cyclic_write_accessors! $record
        };
    };
}

/// Writes the `Layout` of the type, without the last parameters where their defaults are sure to hold.
///
/// ```text
/// case: ["lowercase"] after: [[Small] []] detached: [[] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_layout {
    (case: [] after: [$([])*] detached: [$([])*]) => {
        __cyclic::Layout<{ __CYCLIC_PLAN.count }, { __CYCLIC_PLAN.set_bytes }, { __CYCLIC_PLAN.spellings }>
    };
    (case: [$($case:literal $($none:lifetime)?)?] $($rest:tt)*) => {
        __cyclic::Layout<
            { __CYCLIC_PLAN.count },
            { __CYCLIC_PLAN.set_bytes },
            { __CYCLIC_PLAN.spellings },
            { __CYCLIC_PLAN.is_as_declared },
            $({ __CYCLIC_PLAN.renamed_bytes $($none)? },)?
        >
    };
}

/// Checks the names, unless they are bare identifiers. Those cannot clash, and their table then
/// stays unbuilt until it is used.
///
/// ```text
/// Size case: ["lowercase"] named: [["L"] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_names {
    ($name:ident case: [] named: [$([])*]) => {};
    ($name:ident $($rest:tt)*) => {
        // The check has a name, because `dead_code` counts all that `const _` uses as used.
        const __CYCLIC_NAMES_CHECK: () = __cyclic::check_names::<$name>();
    };
}
