//! Checks that variants with fields, and the marker `other`, are used only where they are allowed.

/// Checks the fields, stores any `other` variant in the record's `parent`, and calls
/// `__cyclic_read_extras`. It takes the record twice.
///
/// After an error it drops all extras, since they would only cause further errors.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_fields {
    // Most enums have no fields. Skipping the rules below saves 1% of their build time.
    (
        $record:tt {
            name: $name:ident form: $form:tt header: { extras: $extras:tt $($header:tt)* }
            variants: $variants:tt gates: $gates:tt attributes: $attributes:tt
            shape: { discriminants: $discriminants:tt fields: [$([])*] other: [] } $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_read_extras! { unread: $extras read: [] case: [] inherent: [all] $record }
    };
    (
        $record:tt {
            name: $name:ident form: { $tag:ident $($form:tt)* } header: $header:tt
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] attributes: $attributes:tt
            shape: {
                discriminants: $discriminants:tt fields: [$([$($fields:tt)*])*] other: $other:tt
            }
            chain: { after: $after:tt detached: [$($marks:tt)*] $($chain:tt)* } $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_check_fields! {
            $tag other: $other with_fields: [$($({ $variant $fields $marks $gates })*)*] $record
        }
    };

    (kind other: [] with_fields: $fields:tt $record:tt) => {
        $crate::__cyclic_read_extras! { $record $record }
    };
    // If `#[cfg]` removes the `other` variant, the enum is treated as if it never had one.
    (
        kind other: [$other:ident]
        with_fields: [{
            $variant:ident($(#$on_field:tt)* $field_type:ty $(,)?) [$(detached)? other]
            $gates:tt
        }] $record:tt
    ) => {
        $crate::__cyclic_gated! {
            gates: $gates cfg: [] allow: []
            present: { $crate::__cyclic_check_fields! { store [$other $field_type] $record } }
            absent: { $crate::__cyclic_read_extras! { $record $record } }
        }
    };
    (kind other: [$($other:ident)+] with_fields: $fields:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "found `other` on", $(" ", $crate::__cyclic_backticks!($other), ",",)+
            " but `other` must mark exactly one variant, with exactly one unnamed field, as in \
             `Unknown(u8) other`, and no other variant may have fields; change the variants, or \
             remove `other`"
        }
        $crate::__cyclic_read_extras! { unread: [] read: [] case: [] inherent: [all] $record }
    };
    ($tag:ident other: $other:tt with_fields: [] $record:tt) => {
        $crate::__cyclic_check_fields! { needs_as "found `other` on" $other $record $record }
    };
    (
        $tag:ident other: $other:tt with_fields: [$({ $variant:ident $($about:tt)* })+] $record:tt
    ) => {
        $crate::__cyclic_check_fields! { needs_as "found fields on" [$($variant)+] $record $record }
    };

    (
        needs_as $problem:literal [$($variant:ident)+] $record:tt { name: $name:ident $($rest:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $problem, $(" ", $crate::__cyclic_backticks!($variant), ",",)+
            " which requires `cyclic_enum!` with `as`; write `enum ", ::core::stringify!($name),
            " as ", ::core::stringify!($name),
            "Kind` to declare a second enum without fields, which gets the chain"
        }
        $crate::__cyclic_read_extras! { unread: [] read: [] case: [] inherent: [all] $record }
    };
    (
        store $other:tt {
            name: $name:ident
            form: {
                kind type: $kind:tt vis: $vis:tt enum: $enum:tt field: [] parent: [$parent:ident []]
                $($form:tt)*
            }
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_check_fields! {
            kind other: [] with_fields: [] {
                name: $name form: {
                    kind type: $kind vis: $vis enum: $enum field: [] parent: [$parent $other]
                    $($form)*
                }
                $($rest)*
            }
        }
    };
}
