//! Generates the items in the impl of `Cyclic`, and the body of `__cyclic_position`.

/// Generates an array of the variants in order of position, without those that `#[cfg]` removes.
///
/// Each variant is followed by braces, as in `Size::FIRST {}`, so that the path cannot refer to an
/// associated constant. The first rule is a faster way to do what the second does.
///
/// ```text
/// enum: Size field: [] gates: [[] [cfg (unix)]] [Large Small]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_variant_array {
    (enum: $enum:ident field: [] gates: [$([$(cfg $cfg:tt)*])*] [$($variant:ident)*]) => {
        [$($(#[cfg $cfg])* $enum::$variant {}),*]
    };
    (enum: $enum:ident field: $field:tt gates: [$($gates:tt)*] [$($variant:ident)*]) => {
        __cyclic::only_present::<Self, { __CYCLIC_PLAN.count }>(&[$($crate::__cyclic_gated!(
            gates: $gates cfg: [] allow: []
            value: (::core::option::Option::Some($crate::__cyclic_variant!($enum $field $variant)))
            absent: (::core::option::Option::None)
        )),*])
    };
}

/// Generates the `match` that returns the position of a variant.
///
/// ```text
/// on: (self) gates: [[] []] [Large Small] [0 1]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_position {
    // The arm `_ if false` only improves the error for a variant that is missing from a
    // `cyclic_order!`. Without it, rustc suggests adding an arm to this file. rustc omits that
    // suggestion when the last two arms come from different macros, as they do here.
    (on: $on:tt gates: [$([])*] [$($variant:ident)*] [$($ordinal:tt)*]) => {
        $crate::__cyclic_match!(
            on: $on enum: __CyclicEnum arms: [$($variant [] ($ordinal))*] last: { _ if false => 0, }
        )
    };
    (on: $on:tt gates: [$($gates:tt)*] [$($variant:ident)*] [$($ordinal:tt)*]) => {
        $crate::__cyclic_match!(
            on: $on enum: __CyclicEnum
            arms: [$($variant $gates (__cyclic::Position::<Self>::from_ordinal($ordinal)))*]
            last: { _ if false => 0, }
        )
    };
}

/// Generates `Cyclic::__CYCLIC_FIRST_DISCRIMINANT`, given the tag of the form. A newtype cannot be
/// cast to an integer, so an order keeps the default of `None`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_first_discriminant {
    (order) => {};
    ($tag:ident) => {
        const __CYCLIC_FIRST_DISCRIMINANT: ::core::option::Option<::core::primitive::usize> = {
            let __casts = $crate::__cyclic_discriminants! { cast Self };
            __CYCLIC_PLAN.first_if_consecutive(&__casts)
        };
    };
}

/// Generates an early `return` that computes the position as the discriminant minus the first
/// discriminant. It applies only if the discriminants are consecutive.
///
/// The optimiser often reduces the `match` to this subtraction by itself, but not always. For
/// example, with twelve discriminants that start at 1, each step would read a table.
///
/// ```text
/// enum self
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_position_by_subtraction {
    (order $self:ident) => {};
    ($tag:ident $self:ident) => {
        if let ::core::option::Option::Some(__first) =
            <Self as $crate::Cyclic>::__CYCLIC_FIRST_DISCRIMINANT
        {
            return __cyclic::Position(
                ($self as usize).wrapping_sub(__first),
                ::core::marker::PhantomData,
            );
        }
    };
}

/// Generates the `Layout` type. Parameters are left out if their default is certain to be right.
///
/// ```text
/// case: ["lowercase"] after: [[Small] []] detached: [[] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_layout {
    (case: [] after: [$([])*] detached: [$([])*]) => {
        __cyclic::Layout<
            { __CYCLIC_PLAN.count },
            { __CYCLIC_PLAN.set_bytes },
            { __CYCLIC_PLAN.spellings },
        >
    };
    (case: [$($case:literal $($none:lifetime)?)?] $($rest:tt)*) => {
        __cyclic::Layout<
            { __CYCLIC_PLAN.count },
            { __CYCLIC_PLAN.set_bytes },
            { __CYCLIC_PLAN.spellings },
            { __CYCLIC_PLAN.is_in_declared_order },
            $({ __CYCLIC_PLAN.renamed_bytes $($none)? },)?
        >
    };
}

/// Generates `Cyclic::__CYCLIC_TYPE_NAME` for a kind. Other types keep the default, which is the
/// record's `name`.
///
/// ```text
/// kind ScreenKind
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_type_name {
    (kind $type:ident) => {
        const __CYCLIC_TYPE_NAME: &'static __cyclic::str =
            __cyclic::without_raw_prefix(::core::stringify!($type));
    };
    ($tag:ident $type:ident) => {};
}

/// Generates `Cyclic::__CYCLIC_EXTRAS`.
///
/// The constant adds 2% to the build time of a small enum, so it is left out if it cannot matter.
/// That is the case if no extra has options, `__cyclic_if_foreign_attributes` finds nothing to
/// check, and the type is not an order.
///
/// ```text
/// enum options: [] [[#[derive(Clone, Copy)]] []] [[] []] [{ TryFrom [<u8>] }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extras_constant {
    ($(enum)? $(kind)? options: [] $on_types:tt $on_variants:tt $extras:tt) => {
        $crate::__cyclic_if_foreign_attributes! { $on_types $on_variants {
            $crate::__cyclic_extras_constant! { $extras }
        } }
    };
    ($tag:ident options: $options:tt $on_types:tt $on_variants:tt $extras:tt) => {
        $crate::__cyclic_extras_constant! { $extras }
    };
    ([$({ $extra:ident [$($argument:tt)*] $($options:tt)? })+]) => {
        const __CYCLIC_EXTRAS: &'static [__cyclic::Extra] = &[$(
            __cyclic::Extra::new(::core::stringify!($extra), ::core::stringify!($($argument)*))
                $(.with $options)?
        ),+];
    };
}
