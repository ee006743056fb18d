//! `enum Screen as ScreenKind`: an enum with fields, and its kind, which is the same enum without them.
//!
//! The kind is the type of the record, and goes through the later stages as any other enum does. The enum
//! with the fields is called the whole.
//!
//! The kind shares those attributes of the whole that belong to the language. It must not get the others, since
//! most of them belong to a derive that only the whole has. `on_type` picks them among the attributes of the type,
//! and `on_variants` among those of the variants.

/// Declares the whole and the kind. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_kind {
    (
        name: $parent:ident
        form: {
            kind type: $kind:ident vis: $vis:tt enum: $enum:tt field: [] parent: $same:tt parent_vis: [$parent_vis:vis]
        }
        header: { extras: $extras:tt attributes: [$($on_type:tt)*] on_kind: [$($on_kind:tt)*] $($header:tt)* }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$($attribute:tt)*])*]
        shape: { discriminants: [$([$($discriminant:tt)*])*] fields: [$([$($fields:tt)*])*] $($shape:tt)* }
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
                        " The variants of [`enum@", ::core::stringify!($parent), "`], without their fields."
                    )]
                    $($on_kind)*
                )]
                #[derive(
                    ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
                    ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
                )]
                $($on_kind)*
            ]
            of: { $parent discriminants: [$($($discriminant)*)*] }
            then: {
                on_variants: [$([$($attribute)*])*]
                { $kind $vis [$($variant)*] { discriminants: [$([$($discriminant)*])*] } $chain }
            }
        }
    };
}
