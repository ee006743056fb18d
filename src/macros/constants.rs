//! The parts of what `emit` writes that differ with the kind of enum.

/// Takes the variants and the plan as written, and gives `__CYCLIC_PLAN` and `__CYCLIC_VARIANTS`. The
/// first rule is a short cut for an enum with no `cfg`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_plan {
    (
        name: $name:ident wraps: [] rename: [$($case:literal)?]
        variants: [$($variant:ident [])*] plan: ($($plan:tt)*)
    ) => {
        const __CYCLIC_PLAN: &__cyclic::Plan = &$($plan)* $(.rename($case))?;
        const __CYCLIC_VARIANTS: &__cyclic::Variants<__CyclicArray<$name>, [__cyclic::Links<$name>]> =
            &__cyclic::build(__CYCLIC_PLAN, [$($name::$variant {}),*]);
    };
    (
        name: $name:ident wraps: $wraps:tt rename: [$($case:literal)?]
        variants: [$($variant:ident $gates:tt)*] plan: ($($plan:tt)*)
    ) => {
        const __CYCLIC_PLAN: &__cyclic::Plan = &$($plan)*
            .without_absent([$($crate::__cyclic_cfg!($gates [] if: (true) else: (false))),*])
            $(.rename($case))?;
        const __CYCLIC_VARIANTS: &__cyclic::Variants<__CyclicArray<$name>, [__cyclic::Links<$name>]> = &__cyclic::build(
            __CYCLIC_PLAN,
            __cyclic::fill_absent([$($crate::__cyclic_cfg!(
                $gates []
                if: (__cyclic::Some($crate::__cyclic_value!($name $wraps $variant)))
                else: (__cyclic::None)
            )),*]),
        );
    };
}

/// Takes a list for each variant, which starts with its predecessor, and gives their positions.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_predecessors {
    ([$([__CyclicNone])*]) => {
        []
    };
    ([$([$predecessor:ident $($none:ident)?])*]) => {
        [$(__CyclicWritten::$predecessor as __cyclic::usize),*]
    };
}

/// Takes all that could set a discriminant, and two expressions. Gives the first if the variants
/// surely count from zero, which they may not under an attribute macro, such as `#[bitflags]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_counted {
    (
        {
            wraps: []
            discriminants: []
            on_type: [$(
                $($(doc)? $(derive)? $(repr)? $(non_exhaustive)? $(allow)? $(cfg)? $(serde)? [$($input:tt)?])?
                $(cfg_attr [($key:ident $(= $value:literal)?, derive $derives:tt)])?;
            )*]
        }
        then: $then:tt else: $else:tt
    ) => {
        $then
    };
    ($numbering:tt then: $then:tt else: $else:tt) => {
        $else
    };
}

/// Takes the type, what it wraps and a variant, and gives that variant as a value of the type.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_value {
    ($name:ident [] $variant:ident) => {
        $name::$variant {}
    };
    ($name:ident $wraps:tt $variant:ident) => {
        $name { 0: __CyclicWrapped::$variant {} }
    };
}

/// Takes the type, the names given and the case, and gives the check of them. Bare identifiers
/// need none, and their tables then stay unbuilt until used.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_names {
    ($name:ident named: [] rename: []) => {};
    ($name:ident named: $named:tt rename: $rename:tt) => {
        __cyclic::check_names::<$name>();
    };
}
