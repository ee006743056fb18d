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
            $crate::__cyclic_is_variant! {
                methods: [$([<is_ $variant:camel:snake>] $variant $gates)*] $type $vis $enum $field $whole
            }
        }
    };
    (methods: $methods:tt $type:ident $vis:tt $enum:ident $field:tt [$($whole:ident $other:tt)?]) => {
        $crate::__cyclic_is_variant! { impl $type $vis (self) is (self) of $enum $field $methods }
        $($crate::__cyclic_is_variant! { impl $whole $vis (&self) is (Self::kind(self)) of $enum [] $methods })?
    };
    (
        impl $type:ident [$vis:vis] $receiver:tt is $value:tt of $enum:ident $field:tt
        [$($method:ident $variant:ident $gates:tt)*]
    ) => {
        impl $type {
            $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                #[doc = ::core::concat!("Whether this is ", $crate::__cyclic_code!($variant), ".")]
                #[inline]
                #[must_use]
                $vis const fn $method $receiver -> ::core::primitive::bool {
                    ::core::matches!($value, $crate::__cyclic_variant!($enum $field $variant))
                }
            } })*
        }
    };
}
