//! Generates the path of one variant, and a `match` on all of them.

/// Generates one variant as a value or a pattern of type `Self`, which may be a newtype. It takes
/// the `enum` and `field` of the form, or the whole record.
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
            form: {
                $tag:ident type: $type:tt vis: $vis:tt enum: $enum:ident field: $field:tt
                $($form:tt)*
            }
            $($record:tt)*
        }
        $variant:ident
    ) => {
        $crate::__cyclic_variant!($enum $field $variant)
    };
}

/// Generates a `match` with one arm for each variant that `#[cfg]` keeps, followed by the arm
/// `last`.
///
/// If the only gates are `cfg`s, the first rule puts them directly on the arms. The second rule
/// handles any gates. It builds more slowly, but results in the same machine code.
///
/// ```text
/// on: (self) enum: Size arms: [Large [] (500) Small [cfg (unix)] (250)] last: { _ => absent(), }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_match {
    (
        on: ($($on:tt)+) enum: $enum:ident
        arms: [$($variant:ident [$(cfg $cfg:tt)*] ($($value:tt)*))*]
        last: { $($last:tt)* }
    ) => {
        match $($on)+ {
            $($(#[cfg $cfg])* $enum::$variant { .. } => $($value)*,)*
            $($last)*
        }
    };
    (
        on: $on:tt enum: $enum:ident arms: [$($variant:ident $gates:tt $value:tt)*]
        last: { $($last:tt)* }
    ) => {
        match ($crate::__private::GatedVariant { variant: ::core::option::Option::Some $on }) {
            $($crate::__cyclic_gated!(
                gates: $gates cfg: [] allow: [] pattern: ($enum::$variant { .. })
            ) => $crate::__cyclic_gated!(
                gates: $gates cfg: [] allow: [] value: $value absent: ($crate::__private::absent())
            ),)*
            $crate::__private::GatedVariant { variant: ::core::option::Option::None } => {
                $crate::__private::absent()
            }
            $($last)*
        }
    };
}
