//! The steps that differ between an enum, an order and a kind. Each goes by the tag of the record's form.

mod doc_notes;
mod kind;
pub mod kind_attributes;
mod kind_variant_attributes;
pub mod newtype;
mod plain_enum;

/// Has the type declared, and passes the record on.
///
/// ```text
/// enum { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare {
    (enum $record:tt) => {
        $crate::__cyclic_declare_enum! $record
        $crate::__cyclic_read_gates! { $record $record }
    };
    (order $record:tt) => {
        $crate::__cyclic_declare_order! $record
        $crate::__cyclic_read_gates! { $record $record }
    };
    (kind $record:tt) => {
        $crate::__cyclic_declare_kind! $record
        $crate::__cyclic_read_gates! { $record $record }
    };
}
