//! The steps that differ between an enum, an order and a kind. Each goes by the tag of the record's form.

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
        $crate::__cyclic_find_gates! { $record $record }
    };
    (order $record:tt) => {
        $crate::__cyclic_declare_order! $record
        $crate::__cyclic_find_gates! { $record $record }
    };
    (kind $record:tt) => {
        $crate::__cyclic_declare_kind! $record
        $crate::__cyclic_find_gates! { $record $record }
    };
}

/// Writes the items that only one form has.
///
/// ```text
/// order { name: Week .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_form_items {
    (enum $record:tt) => {};
    (order $record:tt) => { $crate::__cyclic_order_items! $record };
    (kind $record:tt) => { $crate::__cyclic_kind_items! $record };
}

/// Writes `Cyclic::__CYCLIC_TYPE_NAME`, unless it is the record's `name`, which is the default.
///
/// ```text
/// kind ScreenKind
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_type_name {
    (kind $type:ident) => {
        const __CYCLIC_TYPE_NAME: &'static __cyclic::str =
            __cyclic::without_raw_prefix(::core::stringify!($type));
    };
    ($tag:ident $type:ident) => {};
}

/// Raises an error in place of all that the record would declare.
///
/// ```text
/// { name: Size .. }: "there are no variants"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_refuse_record {
    ({ name: $name:ident form: { kind type: $kind:ident $($form:tt)* } $($record:tt)* }: $error:literal) => {
        $crate::__cyclic_refuse! { $name: $error }
        pub type $kind = $name;
    };
    ({ name: $name:ident $($record:tt)* }: $error:literal) => {
        $crate::__cyclic_refuse! { $name: $error }
    };
}
