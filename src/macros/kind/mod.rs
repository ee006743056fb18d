//! `enum Screen as ScreenKind`: an enum with fields, and its kind, which is the same enum without them.
//!
//! The kind is the type of the record, and goes through the later stages as any other enum does. The enum
//! with the fields is called the whole.
//!
//! The kind shares those attributes of the whole that belong to the language. It must not get the others, since
//! most of them belong to a derive that only the whole has. `on_type` picks them among the attributes of the type,
//! and `on_variants` among those of the variants.

pub mod items;
pub mod on_type;
mod on_variants;

/// Reads the visibility and the name of the kind, and starts its record. The form ends in `whole_vis`, the visibility
/// of the whole.
///
/// ```text
/// Screen as [pub(crate) ScreenKind] vis: [pub] body: { Home, Search(String) } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_kind {
    ($whole:ident as [$kind:ident] vis: [$vis:vis] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $whole as [$vis $kind] vis: [$vis] $($rest)* }
    };
    ($whole:ident as [forwarded($vis:vis) $kind:ident] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $whole as [$vis $kind] $($rest)* }
    };
    ($whole:ident as [$vis:vis $kind:ident] vis: $whole_vis:tt body: $body:tt header: $header:tt) => {
        $crate::__cyclic_read_body! {
            fresh $body name: $whole
            form: { kind type: $kind vis: [$vis] enum: $kind field: [] whole: [$whole []] whole_vis: $whole_vis }
            header: $header
        }
    };
    ($whole:ident as [$vis:vis $($kind:ident $($more:tt)*)?] vis: $whole_vis:tt body: $body:tt header: $header:tt) => {
        $crate::__cyclic_error! {
            $whole: "after `as`, write only attributes, a visibility and the name of the kind, and then a colon \
                     before any extras, as in `as #[derive(PartialOrd)] pub(crate) Kind: Display`"
        }
        $($crate::__cyclic_read_kind! { $whole as [$kind] vis: $whole_vis body: $body header: $header })?
    };
}

/// Declares the whole and the kind. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_kind {
    (
        name: $whole:ident
        form: {
            kind type: $kind:ident vis: $vis:tt enum: $enum:tt field: [] whole: $same:tt whole_vis: [$whole_vis:vis]
        }
        header: { extras: $extras:tt attributes: [$($on_type:tt)*] on_kind: [$($on_kind:tt)*] $($header:tt)* }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$($attribute:tt)*])*]
        shape: { discriminants: [$([$($discriminant:tt)*])*] fields: [$([$($fields:tt)*])*] $($shape:tt)* }
        chain: $chain:tt $($rest:tt)*
    ) => {
        $($on_type)*
        $whole_vis enum $whole {
            $($($attribute)* $variant $($fields)* $($discriminant)*,)*
        }

        $crate::__cyclic_kind_on_type! {
            [$($on_type)*] if: ()
            kept: [
                #[doc = $crate::__cyclic_default_doc!(
                    [::core::concat!(
                        " The variants of [`enum@", ::core::stringify!($whole), "`], without their fields."
                    )]
                    $($on_kind)*
                )]
                #[derive(
                    ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
                    ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
                )]
                $($on_kind)*
            ]
            of: { $whole discriminants: [$($($discriminant)*)*] }
            then: {
                on_variants: [$([$($attribute)*])*]
                { $kind $vis [$($variant)*] { discriminants: [$([$($discriminant)*])*] } $chain }
            }
        }
    };
}
