//! Writes everything that is generated for a type, inside one anonymous constant.

/// Gives the plan, the impl of `Cyclic`, the inherent items, the extras, the checks and the accessors.
///
/// The accessors are outside our scope, so that `=> data` sees the user's names and not our imports.
/// The checks are the body of the outer constant, which rustc evaluates even if the type is unused.
///
/// ```text
/// rename: ["lowercase"] inherent: [{ ALL as ALL .. }] extras: [{ Display }]
/// with: {
///     gates: [[] [cfg (unix)]]
///     facts: {
///         name: Size
///         header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [..] accessors: [] }
///         kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] }
///         variants: [Large Small]
///         numbers: [0 1]
///         attributes: [[] [#[cfg(unix)]]]
///         clauses: { named: [["L"] []] detached: [[] []] after: [[Small] []] data: [[] []] }
///     }
/// }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_items {
    // A pattern cannot both take a group apart and pass it on whole. So this rule first makes a group
    // for each part of the output, and the next rule writes that output.
    (
        rename: $rename:tt inherent: $inherent:tt extras: $extras:tt
        with: {
            gates: $gates:tt
            facts: {
                name: $name:ident
                header: { attributes: $attributes:tt vis: $vis:tt extras: $written:tt accessors: $accessors:tt }
                kind: $kind:tt variants: $variants:tt numbers: $numbers:tt attributes: $variant_attributes:tt
                clauses: { named: $named:tt detached: $detached:tt after: $after:tt data: $data:tt }
            }
        }
    ) => {
        $crate::__cyclic_write_items! {
            name: $name vis: $vis kind: $kind rename: $rename inherent: $inherent extras: $extras
            columns: { variants: $variants numbers: $numbers gates: $gates }
            clauses: { named: $named detached: $detached after: $after }
            details: {
                extras: $extras kind: $kind vis: $vis attributes: $attributes
                variants: $variants gates: $gates variant_attributes: $variant_attributes
            }
            accessors: {
                accessors: $accessors data: $data name: $name vis: $vis kind: $kind
                variants: $variants gates: $gates
            }
        }
    };
    (
        name: $name:ident vis: [$vis:vis]
        kind: {
            enum: $enum:ident wrapper: $wrapper:tt field: [$($field:tt)?]
            prelude: { $($prelude:tt)* } cast: [$($as:tt)?]
        }
        rename: [$($case:literal $($none:lifetime)?)?] inherent: [$($items:tt)*] extras: [$($extra:tt)*]
        columns: $columns:tt clauses: $clauses:tt details: $details:tt accessors: $accessors:tt
    ) => {
        const _: () = {
            $($prelude)*
            {
                use $crate::__private::scope::*;

                const __CYCLIC_PLAN: &__cyclic::Plan =
                    &$crate::__cyclic_plan!(name: $name columns: $columns clauses: $clauses) $(.rename($case))?;

                impl $crate::Cyclic for $name {
                    // The next two values pass through a `let`. Without it, rustc would make a separate
                    // constant of each call, and its lints would evaluate that even for an unused enum.
                    const ALL: &'static [Self] = &{
                        let value = $crate::__cyclic_declared!(enum: $enum wrapper: $wrapper columns: $columns);
                        __cyclic::in_order(value)
                    };
                    const __CYCLIC_LINKS: &'static [__cyclic::Links<Self>] = &{
                        let value = $crate::__cyclic_units!(columns: $columns);
                        __cyclic::all_links(value)
                    };
                    const __CYCLIC_PLAN: &'static __cyclic::Plan = __CYCLIC_PLAN;

                    type __CyclicLayout = __cyclic::Layout<
                        { __CYCLIC_PLAN.count },
                        { __CYCLIC_PLAN.set_bytes },
                        { __CYCLIC_PLAN.aliases },
                        { __CYCLIC_PLAN.slots },
                        $({ __CYCLIC_PLAN.renamed_bytes $($none)? },)?
                    >;

                    // A `const fn` cannot cast a generic type, so this loop has to be in the macro.
                    $(const __CYCLIC_FIRST_DISCRIMINANT: __cyclic::Option<__cyclic::u16> = {
                        let mut __cyclic_run = __cyclic::Run::START;
                        while let __cyclic::Some(value) = __cyclic::Run::next::<Self>(&mut __cyclic_run) {
                            __cyclic::Run::extend(&mut __cyclic_run, value $as __cyclic::u16);
                        }
                        __cyclic_run.first
                    };)?

                    #[inline(always)]
                    fn __cyclic_links(self) -> __cyclic::Links<Self> {
                        Self::__cyclic_links(self)
                    }
                }

                // The plain names below would hide a type that the user called `Option`.
                type __CyclicSelf = $name;
                type __CyclicEnum = $enum;
                {
                    use $crate::__private::signatures::*;

                    #[allow(clippy::same_name_method)]
                    impl __CyclicSelf {
                        // The one `match`. Once inlined, it leaves what a hand-written one would.
                        #[doc(hidden)]
                        #[inline(always)]
                        $vis const fn __cyclic_links(self) -> __cyclic::Links<Self> {
                            let mut __cyclic_links = $crate::__cyclic_match_links!(
                                on: (self $(.$field)?) enum: __CyclicEnum columns: $columns
                            );
                            $(__cyclic_links.numbers.discriminant = self $as __cyclic::u16;)?
                            __cyclic_links
                        }

                        $($crate::__cyclic_inherent! { items: $items name: $name vis: [$vis] })*
                    }
                }

                $($crate::__cyclic_extra! { extra: $extra name: $name details: $details })*

                $crate::__cyclic_name_links! { clauses: $clauses columns: $columns enum: $enum dollar: $ }
                $crate::__cyclic_warn_of_comma! { clauses: $clauses columns: $columns dollar: $ }
                __CYCLIC_PLAN.check();
                $crate::__cyclic_check_names! { name: $name rename: [$($case)?] clauses: $clauses }
            }
            $crate::__cyclic_write_accessors! $accessors
        };
    };
}

/// Checks the names, unless they are bare identifiers. Those cannot clash, and their table then
/// stays unbuilt until it is used.
///
/// ```text
/// name: Size rename: ["lowercase"] clauses: { named: [["L"] []] detached: [[] []] after: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_names {
    (name: $name:ident rename: [] clauses: { named: [$([])*] $($clauses:tt)* }) => {};
    (name: $name:ident $($rest:tt)*) => {
        // The check has a name, because `dead_code` counts all that `const _` uses as used.
        const __CYCLIC_NAMES_CHECK: () = __cyclic::check_names::<$name>();
    };
}
