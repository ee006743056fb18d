//! The code that lists every variant: the plan, the links, the array of variants, and any `match`.
//!
//! If the only gates are `cfg`s, these macros write them straight onto the code. Otherwise their last
//! rule calls `__cyclic_gated` for each variant, which builds more slowly but gives the same machine code.

/// Writes an array of the variants that are present, by position.
///
/// A variant is written with braces, as in `Size::FIRST {}`, so that the path can never name a
/// constant instead.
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

/// Writes the one `match`, which gives the position of a variant.
///
/// ```text
/// on: (self) gates: [[] []] [Large Small] [0 1]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_position {
    // If a variant has no arm, rustc suggests adding one to this file, unless the last two arms come
    // from different macros. That is all that the last arm is for.
    (on: $on:tt gates: [$([])*] [$($variant:ident)*] [$($ordinal:tt)*]) => {
        $crate::__cyclic_match!(on: $on enum: __CyclicEnum arms: [$($variant [] ($ordinal))*] last: { _ if false => 0, })
    };
    (on: $on:tt gates: [$($gates:tt)*] [$($variant:ident)*] [$($ordinal:tt)*]) => {
        $crate::__cyclic_match!(
            on: $on enum: __CyclicEnum arms: [$($variant $gates (__cyclic::Position::<Self>::from_ordinal($ordinal)))*]
            last: { _ if false => 0, }
        )
    };
}

/// Writes `Cyclic::__CYCLIC_FIRST_DISCRIMINANT`. A newtype cannot be cast, and keeps the default. It takes the tag of
/// the form.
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

/// Writes a statement that returns the position early, if it is the discriminant less a constant.
///
/// The optimiser often sees that in the `match` by itself, but not always: with twelve discriminants that
/// count from one, each step would read a table.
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
            { __CYCLIC_PLAN.is_in_declared_order },
            $({ __CYCLIC_PLAN.renamed_bytes $($none)? },)?
        >
    };
}

/// Writes `Cyclic::__CYCLIC_TYPE_NAME`, unless it is the record's `name`, which is the default.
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
/// That is the case if no extra has options, no attribute belongs to another crate, and the type
/// is not an order.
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
