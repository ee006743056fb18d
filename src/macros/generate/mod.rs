//! Writes everything that is generated for a type, inside one anonymous constant.

mod accessors;
mod cyclic_impl;
mod gated;
mod inherent;
pub mod kind_conversions;
pub mod order_checks;
mod patterns;
mod plan;
mod select_inherent;

/// Writes the plan, the impl of `Cyclic`, the inherent items, the extras, the checks and the accessors.
///
/// The accessors are outside our scope, so that `=> data` sees the user's names and not our imports.
/// The checks are the body of the outer constant, which rustc evaluates even if the type is unused.
///
/// ```text
/// case: ["lowercase"] inherent: [all] { name: Size .. } { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_generate {
    (
        case: [$($case:literal)?] inherent: [$($all:ident)?]
        $record:tt {
            name: $name:ident
            form: {
                $tag:ident type: $type:ident vis: [$vis:vis] enum: $enum:ident field: [$($field:tt)?] parent: $parent:tt
                $($form:tt)*
            }
            header: {
                extras: [$($({
                    [$extra:ident $($argument:tt)*] [$($options:tt $($user_code:tt)*)?]
                })+)?]
                attributes: $on_type:tt on_kind: $on_kind:tt
                accessors: $accessors:tt syntax_error: $syntax_error:tt
            }
            variants: $variants:tt gates: $gates:tt attributes: $attributes:tt
            shape: { discriminants: $discriminants:tt fields: $fields:tt other: [$($other:ident)*] }
            chain: { after: $after:tt detached: $detached:tt named: $named:tt } data: $data:tt ordinals: $ordinals:tt
        }
    ) => {
        const _: () = {
            $crate::__cyclic_form_items! { $tag $record }
            {
                use $crate::__private as __cyclic;

                const __CYCLIC_PLAN: &__cyclic::Plan = &$crate::__cyclic_plan!(
                    $name $variants $ordinals gates: $gates after: $after detached: $detached named: $named
                ) $(.rename($case))? $(.other(::core::stringify!($other)))*;

                impl $crate::Cyclic for $type {
                    // The array passes through a `let`. Without it, rustc would make a separate constant
                    // of each call, and its lints would evaluate those even for an unused enum.
                    const __CYCLIC_VARIANTS: __cyclic::Variants<Self> = {
                        let __all = __cyclic::by_index(
                            $crate::__cyclic_variant_array!(enum: $enum field: [$($field)?] gates: $gates $variants),
                        );
                        __cyclic::Variants {
                            next: &__cyclic::neighbours(&__all, true),
                            prev: &__cyclic::neighbours(&__all, false),
                            all: &{ __all },
                        }
                    };
                    const __CYCLIC_PLAN: &'static __cyclic::Plan = __CYCLIC_PLAN;
                    $($crate::__cyclic_extras_constant! {
                        $tag options: [$($($options)?)+] [$on_type $on_kind] $attributes
                        [$({ $extra [$($argument)*] $($options)? })+]
                    })?
                    $crate::__cyclic_type_name! { $tag $type }
                    #[cfg(not(debug_assertions))]
                    $crate::__cyclic_first_discriminant! { $tag }

                    type __CyclicLayout = $crate::__cyclic_layout!(case: [$($case)?] after: $after detached: $detached);

                    #[inline(always)]
                    fn __cyclic_position(self) -> __cyclic::Position<Self> {
                        Self::__cyclic_position(self)
                    }
                }

                // The plain names below would hide a type that the user called `Option`.
                type __CyclicSelf = $type;
                type __CyclicEnum = $enum;
                {
                    use $crate::__private::signatures::*;

                    #[allow(clippy::same_name_method)]
                    impl __CyclicSelf {
                        #[doc(hidden)]
                        #[inline(always)]
                        $vis const fn __cyclic_position(self) -> __cyclic::Position<Self> {
                            #[cfg(not(debug_assertions))]
                            $crate::__cyclic_position_by_subtraction! { $tag self }
                            __cyclic::Position(
                                $crate::__cyclic_position!(on: (self $(.$field)?) gates: $gates $variants $ordinals),
                                ::core::marker::PhantomData,
                            )
                        }

                        $($crate::__cyclic_inherent_items! { $all [$vis] })?
                    }
                }

                $(
                    $crate::__cyclic_check_options! { $type $($($options)?)+ }
                    $($crate::__cyclic_extra! {
                        { $extra $($argument)* } [$($options $($user_code)*)?] $type $parent $record
                    })+
                    $crate::__cyclic_if_foreign_attributes! { [$on_type $on_kind] $attributes {
                        $crate::__cyclic_check_conflicts! { $tag $type $parent $record }
                    } }
                )?

                $crate::__cyclic_mention_links! { after: $after gates: $gates $variants enum: $enum $ }
                __CYCLIC_PLAN.check();
                $crate::__cyclic_check_derived_order! {
                    $tag $type after: $after discriminants: $discriminants on_types: [$on_type $on_kind] $record
                }
                $crate::__cyclic_check_names! { $type case: [$($case)?] named: $named }
            }
            $crate::__cyclic_accessors! {
                $accessors syntax_error: $syntax_error data: $data $name $type [$vis] $variants $gates $enum [$($field)?]
            }
        };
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
    ($type:ident case: [] named: [$([])*]) => {};
    ($type:ident $($rest:tt)*) => {
        // The check has a name, because `dead_code` counts all that `const _` uses as used.
        const __CYCLIC_NAMES_CHECK: () = __cyclic::check_names::<$type>();
    };
}

/// Writes the items that only one form has.
///
/// ```text
/// order { name: Week .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_form_items {
    (enum $record:tt) => {};
    (order $record:tt) => { $crate::__cyclic_order_checks! $record };
    (kind $record:tt) => { $crate::__cyclic_kind_conversions! $record };
}
