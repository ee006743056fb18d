//! Generates all impls for a type, inside one anonymous constant.
//!
//! | File | Generates |
//! |---|---|
//! | `plan.rs` | the `Plan`, which checks the chain at compile time |
//! | `cyclic_impl.rs` | the items in the impl of `Cyclic`, and the `match` for the position |
//! | `inherent.rs` | `fn next`, `fn prev` and the other inherent items |
//! | `select_inherent.rs` | the items that the extra `Inherent(..)` asks for |
//! | `accessors.rs` | the methods that return a variant's `=> data` |
//! | `kind_conversions.rs` | `fn kind` and `fn from_kind`, for an enum with `as` |
//! | `order_checks.rs` | the checks that only `cyclic_order!` needs |
//!
//! `gated.rs` and `patterns.rs` contain helpers for these. The extras are generated in
//! `src/extras`.

mod accessors;
mod cyclic_impl;
mod gated;
mod inherent;
pub mod kind_conversions;
pub mod order_checks;
mod patterns;
mod plan;
mod select_inherent;

/// Generates the plan, the impl of `Cyclic`, the inherent items, the extras, the checks and the
/// accessors. It takes the record twice.
///
/// The accessors are outside the inner block, so that our imports cannot shadow names in the user's
/// `=> data`.
///
/// All checks run in `const` items, which rustc evaluates even if the type is never used. A check
/// that mentions the type must be a named constant. With `const _`, rustc would count the type as
/// used, and the user would lose the warning for an unused enum.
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
                $tag:ident type: $type:ident vis: [$vis:vis] enum: $enum:ident
                field: [$($field:tt)?] parent: $parent:tt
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
            chain: { after: $after:tt detached: $detached:tt named: $named:tt } data: $data:tt
            ordinals: $ordinals:tt
        }
    ) => {
        const _: () = {
            $crate::__cyclic_form_items! { $tag $record }
            {
                use $crate::__private as __cyclic;

                const __CYCLIC_PLAN: &__cyclic::Plan = &$crate::__cyclic_plan!(
                    $name $variants $ordinals gates: $gates after: $after detached: $detached
                    named: $named
                ) $(.rename($case))? $(.other(::core::stringify!($other)))*;

                impl $crate::Cyclic for $type {
                    // Without the `let`, rustc would promote each call to a constant of its own,
                    // and its lints would evaluate those constants even for an unused enum.
                    const __CYCLIC_VARIANTS: __cyclic::Variants<Self> = {
                        let __all = __cyclic::by_index(
                            $crate::__cyclic_variant_array!(
                                enum: $enum field: [$($field)?] gates: $gates $variants
                            ),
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

                    type __CyclicLayout = $crate::__cyclic_layout!(
                        case: [$($case)?] after: $after detached: $detached
                    );

                    #[inline(always)]
                    fn __cyclic_position(self) -> __cyclic::Position<Self> {
                        Self::__cyclic_position(self)
                    }
                }

                // The glob import below could shadow the user's type, if that is called `Option`.
                // These aliases are declared first, so they always refer to the user's type.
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
                                $crate::__cyclic_position!(
                                    on: (self $(.$field)?) gates: $gates $variants $ordinals
                                ),
                                ::core::marker::PhantomData,
                            )
                        }

                        $($crate::__cyclic_inherent_items! { $all [$vis] })?
                    }
                }

                $(
                    $crate::__cyclic_unless_empty! { [$($($options)?)+] {
                        const __CYCLIC_OPTIONS_CHECK: () = __cyclic::options::check::<$type>();
                    } }
                    $($crate::__cyclic_extra! {
                        $extra [$($argument)*] { $extra $($argument)* }
                        [$($options $($user_code)*)?] $type $parent $record
                    })+
                    $crate::__cyclic_if_foreign_attributes! { [$on_type $on_kind] $attributes {
                        $crate::__cyclic_check_conflicts! { $tag $type $parent $record }
                    } }
                )?

                $crate::__cyclic_mention_links! {
                    after: $after gates: $gates $variants enum: $enum $
                }
                __CYCLIC_PLAN.check();
                $crate::__cyclic_check_derived_order! {
                    $tag $type after: $after discriminants: $discriminants
                    on_types: [$on_type $on_kind] $record
                }
                // Plain identifiers cannot clash, so only renamed variants need this check.
                $crate::__cyclic_unless_empty! { [$($case)?] $named {
                    const __CYCLIC_NAMES_CHECK: () = __cyclic::check_names::<$type>();
                } }
            }
            $crate::__cyclic_accessors! {
                $accessors syntax_error: $syntax_error data: $data $name $type [$vis] $variants
                $gates $enum [$($field)?]
            }
        };
    };
}

/// Generates the items that are particular to an order or a kind.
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
