//! The methods of the `IsVariant` extra.

/// Names a method for each variant.
///
/// ```text
/// name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_is_variant {
    (
        name: $name:ident
        details: {
            extras: $extras:tt kind: $kind:tt vis: $vis:tt attributes: $attributes:tt
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($details:tt)*
        }
    ) => {
        $crate::__cyclic_needs_is_variant! {
            name: $name extra: IsVariant items: {
                $crate::__private::paste! {
                    $crate::__cyclic_is_variant! {
                        name: $name kind: $kind vis: $vis
                        methods: [$([<is_ $variant:camel:snake>] $variant $gates)*]
                    }
                }
            }
        }
    };
}

/// Gives those methods.
///
/// `paste!` only makes the names. If the methods were written inside it, rustc would take them for
/// the user's own code, and report the unused ones as dead.
///
/// ```text
/// name: Size kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] } vis: [pub]
/// methods: [is_large Large [] is_small Small [cfg (unix)]]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is_variant {
    (
        name: $name:ident kind: { enum: $enum:ident wrapper: $wrapper:tt field: $field:tt $($kind:tt)* }
        vis: [$vis:vis] methods: [$($method:ident $variant:ident $gates:tt)*]
    ) => {
        impl $name {
            $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                #[doc = $crate::__private::concat!("Whether this is ", $crate::__cyclic_code!($variant), ".")]
                #[inline]
                #[must_use]
                $vis const fn $method(self) -> ::core::primitive::bool {
                    $crate::__cyclic_is!(self: self field: $field variant: ($enum::$variant {}))
                }
            } })*
        }
    };
}

/// Gives whether `self`, or its field, is the variant.
///
/// ```text
/// self: self field: [0] variant: (Weekday::Sun {})
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is {
    (self: $self:ident field: [$($field:tt)?] variant: $variant:tt) => {
        $crate::__private::matches!($self $(.$field)?, $variant)
    };
}
