//! Checks that fields and `other` stand only where they may.

/// Passes the record on, with any `other` noted in its form. After a mistake it takes out the extras, which would
/// only add errors of their own. It takes the record twice.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_fields {
    // The usual enum has no fields and no `cfg` on an extra. It skips two steps, which would add 1% to its build.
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
            shape: { discriminants: $discriminants:tt fields: [$([$($fields:tt)*])*] other: $other:tt }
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
    // If `cfg` removes `other`, the enum is one that has none.
    (
        kind other: [$other:ident]
        with_fields: [{ $variant:ident($(#$on_field:tt)* $field_type:ty $(,)?) [$(detached)? other] $gates:tt }] $record:tt
    ) => {
        $crate::__cyclic_gated! {
            gates: $gates cfg: [] allow: []
            present: { $crate::__cyclic_check_fields! { note [$other $field_type] $record } }
            absent: { $crate::__cyclic_read_extras! { $record $record } }
        }
    };
    (kind other: [$($other:ident)+] with_fields: $fields:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: "`other` stands on", $(" ", $crate::__cyclic_backticks!($other), ",",)+
            " but it may stand on one variant only, which needs exactly one unnamed field, as in \
             `Unknown(u8) other`, and then no other variant may have fields; change the variants, or remove `other`"
        }
        $crate::__cyclic_read_extras! { unread: [] read: [] case: [] inherent: [all] $record }
    };
    ($tag:ident other: $other:tt with_fields: [] $record:tt) => {
        $crate::__cyclic_check_fields! { needs_as "`other` stands on" $other $record $record }
    };
    ($tag:ident other: $other:tt with_fields: [$({ $variant:ident $($about:tt)* })+] $record:tt) => {
        $crate::__cyclic_check_fields! { needs_as "there are fields on" [$($variant)+] $record $record }
    };

    (needs_as $problem:literal [$($variant:ident)+] $record:tt { name: $name:ident $($rest:tt)* }) => {
        $crate::__cyclic_error! {
            $name: $problem, $(" ", $crate::__cyclic_backticks!($variant), ",",)+
            " which only `cyclic_enum!` with `as` allows; write `enum ", ::core::stringify!($name), " as ",
            ::core::stringify!($name), "Kind`, which also declares an enum without the fields, to hold the chain"
        }
        $crate::__cyclic_read_extras! { unread: [] read: [] case: [] inherent: [all] $record }
    };
    (
        note $other:tt {
            name: $name:ident
            form: { kind type: $kind:tt vis: $vis:tt enum: $enum:tt field: [] parent: [$parent:ident []] $($form:tt)* }
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_check_fields! {
            kind other: [] with_fields: [] {
                name: $name form: { kind type: $kind vis: $vis enum: $enum field: [] parent: [$parent $other] $($form)* }
                $($rest)*
            }
        }
    };
}
