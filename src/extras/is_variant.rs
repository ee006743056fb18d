//! The extra `IsVariant`.

pub use paste::paste;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is_variant {
    // `paste!` only makes the names. If the methods were written inside it, rustc would take them for
    // the user's own code, and report the unused ones as dead.
    (
        $feature:literal { IsVariant } $type:ident $whole:tt {
            name: $name:ident
            form: { $tag:ident type: $same:tt vis: $vis:tt enum: $enum:ident field: $field:tt $($form:tt)* }
            header: $header:tt variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($record:tt)*
        }
    ) => {
        $crate::__private::is_variant::paste! {
            $crate::__cyclic_is_variant! { $type $enum $field $vis [$([<is_ $variant:camel:snake>] $variant $gates)*] }
        }
    };
    ($type:ident $enum:ident $field:tt [$vis:vis] [$($method:ident $variant:ident $gates:tt)*]) => {
        impl $type {
            $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                #[doc = ::core::concat!("Whether this is ", $crate::__cyclic_code!($variant), ".")]
                #[inline]
                #[must_use]
                $vis const fn $method(self) -> ::core::primitive::bool {
                    ::core::matches!(self, $crate::__cyclic_variant!($enum $field $variant))
                }
            } })*
        }
    };
}
