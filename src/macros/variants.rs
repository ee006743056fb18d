//! The code that lists every variant: the plan, the links, the array of variants, and any `match`.
//!
//! If the only gates are `cfg`s, these macros write them straight onto the code. Otherwise their last
//! rule calls `__cyclic_gated` for each variant, which builds more slowly but gives the same machine code.

/// Writes the `Plan` of the type.
///
/// ```text
/// Size [Large Small] [0 1] gates: [[] []] after: [[Small] []] detached: [[] []] named: [["L"] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_plan {
    (
        $name:ident [$($variant:ident)*] [$($number:tt)*] gates: $gates:tt after: $after:tt
        detached: [$([$($mark:ident $(other)? $($none:lifetime)?)?])*]
        named: [$([$($text:literal $($alias:literal)*)?])*]
    ) => {
        $crate::__cyclic_plan!(
            (__cyclic::Plan::new(
                ::core::stringify!($name),
                &[$(::core::stringify!($variant)),*],
                &$crate::__cyclic_predecessors!($after [$($variant $number)*] $),
                &[$($($number $($none)?,)?)*],
                &[$($(($number, &[$text $(, $alias)*]),)?)*],
            ))
            gates: $gates [$($number)*]
        )
    };

    // These rules take out the variants that `cfg` removes.
    ($plan:tt gates: [$([])*] $numbers:tt) => {
        $plan
    };
    ($plan:tt gates: [$([$(cfg $cfg:tt)*])*] [$($number:tt)*]) => {
        $plan.without_absent(&[$($(#[cfg $cfg])* $number),*])
    };
    ($plan:tt gates: [$($gates:tt)*] [$($number:tt)*]) => {
        $plan.without_absent(&[$($crate::__cyclic_gated!(
            gates: $gates cfg: [] allow: [] value: ($number) absent: (__cyclic::NONE)
        )),*])
    };
}

/// Writes an array with the number of each variant's predecessor. It is empty if there are no links.
///
/// It defines a macro with a rule for each variant, and calls that with each link. Rules match names
/// without regard to hygiene, so a link that another macro wrote finds its variant too. The last token
/// must be a `$`, which the output of a macro cannot write for itself.
///
/// ```text
/// [[Small] []] [Large 0 Small 1] $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_predecessors {
    ([$([])*] $($rest:tt)*) => {
        []
    };
    ([$([$($link:ident)?])*] [$($variant:ident $number:tt)*] $d:tt) => {{
        macro_rules! __cyclic_written_at {
            $(($variant) => { $number };)*
            () => { __cyclic::NONE };
            ($d link:ident) => {
                __cyclic::find_link(&[$(::core::stringify!($variant)),*], ::core::stringify!($d link))
            };
        }
        [$(__cyclic_written_at!($($link)?)),*]
    }};
}

/// Writes statements that name the variant of each link.
///
/// That does two things. rustc underlines a misspelt link and suggests the right name, and an editor
/// that renames the variant renames the link too.
///
/// ```text
/// after: [[Small] []] gates: [[] [cfg (unix)]] [Large Small] enum: Size $
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_name_links {
    (after: [$([])*] $($rest:tt)*) => {};
    (after: [$([$($link:ident)?])*] gates: [$([])*] $variants:tt enum: $enum:ident $d:tt) => {
        let _ = [$($($enum::$link {},)?)*];
    };
    // `cfg` may remove the variant that a link names, so each link looks up that variant's gates.
    (after: [$([$($link:ident)?])*] gates: [$($gates:tt)*] [$($variant:ident)*] enum: $enum:ident $d:tt) => {
        macro_rules! __cyclic_name_link {
            $(($variant $d link:ident) => {
                $crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: { let _ = $enum::$d link {}; } }
            };)*
            ($d unknown:ident $d link:ident) => { let _ = $enum::$d link {}; };
        }
        $($(__cyclic_name_link! { $link $link })?)*
    };
}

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
macro_rules! __cyclic_declared {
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

/// Writes one variant as a value of `Self`, which may be a newtype. It also serves as a pattern.
/// The record may stand in place of the enum and the field.
///
/// ```text
/// Weekday [0] Sun
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_variant {
    ($enum:ident [] $variant:ident) => {
        $enum::$variant {}
    };
    ($enum:ident [0] $variant:ident) => {
        Self($enum::$variant {})
    };
    (
        {
            name: $name:ident
            form: { $tag:ident type: $type:tt vis: $vis:tt enum: $enum:ident field: $field:tt $($form:tt)* }
            $($record:tt)*
        }
        $variant:ident
    ) => {
        $crate::__cyclic_variant!($enum $field $variant)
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
    (on: $on:tt gates: [$([])*] [$($variant:ident)*] [$($number:tt)*]) => {
        $crate::__cyclic_match!(on: $on enum: __CyclicEnum arms: [$($variant [] ($number))*] last: { _ if false => 0, })
    };
    (on: $on:tt gates: [$($gates:tt)*] [$($variant:ident)*] [$($number:tt)*]) => {
        $crate::__cyclic_match!(
            on: $on enum: __CyclicEnum arms: [$($variant $gates (__cyclic::Position::<Self>::of_written($number)))*]
            last: { _ if false => 0, }
        )
    };
}

/// Writes `Cyclic::__CYCLIC_COUNTS_FROM`. A newtype cannot be cast, and keeps the default. It takes the tag of
/// the form.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_counts_from {
    (order) => {};
    ($tag:ident) => {
        const __CYCLIC_COUNTS_FROM: ::core::option::Option<::core::primitive::usize> = {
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
macro_rules! __cyclic_subtract {
    (order $self:ident) => {};
    ($tag:ident $self:ident) => {
        if let ::core::option::Option::Some(__first) =
            <Self as $crate::Cyclic>::__CYCLIC_COUNTS_FROM
        {
            return __cyclic::Position(
                ($self as usize).wrapping_sub(__first),
                ::core::marker::PhantomData,
            );
        }
    };
}

/// Writes a `match` with an arm for each variant that is present, and then the arm `last`.
///
/// ```text
/// on: (self) enum: Size arms: [Large [] (500) Small [cfg (unix)] (250)] last: { _ => absent(), }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match {
    (
        on: ($($on:tt)+) enum: $enum:ident arms: [$($variant:ident [$(cfg $cfg:tt)*] ($($value:tt)*))*]
        last: { $($last:tt)* }
    ) => {
        match $($on)+ {
            $($(#[cfg $cfg])* $enum::$variant { .. } => $($value)*,)*
            $($last)*
        }
    };
    (on: $on:tt enum: $enum:ident arms: [$($variant:ident $gates:tt $value:tt)*] last: { $($last:tt)* }) => {
        match ($crate::__private::Probe { variant: ::core::option::Option::Some $on }) {
            $(
                $crate::__cyclic_gated!(gates: $gates cfg: [] allow: [] pattern: ($enum::$variant { .. })) => {
                    $crate::__cyclic_gated!(
                        gates: $gates cfg: [] allow: [] value: $value absent: ($crate::__private::absent())
                    )
                }
            )*
            $crate::__private::Probe { variant: ::core::option::Option::None } => $crate::__private::absent(),
            $($last)*
        }
    };
}
