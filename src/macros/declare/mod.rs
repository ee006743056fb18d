//! Declares the user's type, without the syntax that only this crate understands.
//!
//! Each form has its own file: `plain_enum.rs` for an enum, `newtype.rs` for `cyclic_order!`, and
//! `kind.rs` for an enum with `as`.

mod doc_notes;
mod kind;
pub mod kind_attributes;
mod kind_variant_attributes;
pub mod newtype;
mod plain_enum;

/// Declares the type according to its form, and passes the record on to `read/gates.rs`.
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
