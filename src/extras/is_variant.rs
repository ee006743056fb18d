//! The extra `IsVariant`.

pub use paste::paste;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is_variant {
    (
        $feature:literal { IsVariant } $options:tt $type:ident $parent:tt {
            name: $name:ident
            form: {
                $tag:ident type: $same:tt vis: $vis:tt enum: $enum:ident field: $field:tt
                $($form:tt)*
            }
            header: $header:tt variants: $variants:tt gates: $gates:tt $($record:tt)*
        }
    ) => {
        $crate::__cyclic_is_variant! {
            $variants $gates { impl $type $vis (self) tests (self) $enum $field }
        }
        $crate::__cyclic_is_variant! { for_parent $variants $gates $type $($form)* }
    };
    (
        for_parent $variants:tt $gates:tt $kind:ident parent: [$parent:ident $other:tt]
        parent_vis: $vis:tt
    ) => {
        $crate::__cyclic_is_variant! {
            $variants $gates { impl $parent $vis (&self) tests (Self::kind(self)) $kind [] }
        }
    };
    (for_parent $($no_parent:tt)*) => {};

    // `paste!` is used only to build the method names. If it wrapped the methods themselves, rustc
    // would treat them as the user's own code and warn about the unused ones.
    ([$($variant:ident)*] [$($gates:tt)*] { $($target:tt)* }) => {
        $crate::__private::is_variant::paste! {
            $crate::__cyclic_is_variant! {
                $($target)* [$([<is_ $variant:camel:snake>] $variant $gates)*]
            }
        }
    };
    (
        impl $type:ident [$vis:vis] $receiver:tt tests $value:tt $enum:ident $field:tt
        [$($method:ident $variant:ident $gates:tt)*]
    ) => {
        impl $type {
            $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                #[doc = ::core::concat!(
                    "Returns `true` if this is ", $crate::__cyclic_backticks!($variant), "."
                )]
                #[inline]
                #[must_use]
                $vis const fn $method $receiver -> ::core::primitive::bool {
                    ::core::matches!($value, $crate::__cyclic_variant!($enum $field $variant))
                }
            } })*
        }
    };
}
