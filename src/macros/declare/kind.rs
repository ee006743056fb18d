//! Declares the two enums of `enum Screen as ScreenKind`.
//!
//! `Screen` is the *parent*, and is declared as the user wrote it. `ScreenKind` is the *kind*,
//! which has the same variants without their fields. The kind implements `Cyclic`, and later macros
//! treat it like any other enum.
//!
//! The kind inherits the parent's built-in attributes, such as `cfg` and `repr`. It must not
//! inherit an attribute such as `#[serde(..)]`, because it lacks the derive that declares that
//! attribute. `kind_attributes.rs` filters the attributes of the type, and
//! `kind_variant_attributes.rs` filters those of the variants.

/// Declares the parent and the kind. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_kind {
    (
        name: $parent:ident
        form: {
            kind type: $kind:ident vis: $vis:tt enum: $enum:tt field: [] parent: $same:tt
            parent_vis: [$parent_vis:vis]
        }
        header: {
            extras: $extras:tt attributes: [$($on_type:tt)*] on_kind: [$($on_kind:tt)*]
            $($header:tt)*
        }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$($attribute:tt)*])*]
        shape: {
            discriminants: [$([$($discriminant:tt)*])*] fields: [$([$($fields:tt)*])*] $($shape:tt)*
        }
        chain: $chain:tt $($rest:tt)*
    ) => {
        $($on_type)*
        $parent_vis enum $parent {
            $($($attribute)* $variant $($fields)* $($discriminant)*,)*
        }

        $crate::__cyclic_kind_attributes! {
            [$($on_type)*] if: ()
            kept: [
                #[doc = $crate::__cyclic_default_doc!(
                    [::core::concat!(
                        " The variants of [`enum@", ::core::stringify!($parent),
                        "`], without their fields."
                    )]
                    $($on_kind)*
                )]
                #[derive(
                    ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
                    ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
                )]
                $($on_kind)*
            ]
            of: { $parent [$($($discriminant)*)*] }
            then: {
                on_variants: [$([$($attribute)*])*]
                { $kind $vis [$($variant)*] { discriminants: [$([$($discriminant)*])*] } $chain }
            }
        }
    };
}
