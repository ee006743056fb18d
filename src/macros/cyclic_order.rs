//! `cyclic_order!`, and everything that only it needs.

#[doc = include_str!("cyclic_order.md")]
#[macro_export]
macro_rules! cyclic_order {
    ($($newtypes:tt)*) => {
        $crate::__cyclic_read_headers! {
            tokens: [$($newtypes)*] then: __cyclic_read_orders call: [] on_mistake: split
        }
    };
}

/// Checks that each type in the call is a newtype, and adds its `kind`, which
/// `__cyclic_read_enums` describes.
///
/// ```text
/// call: []
/// types: [{
///     keyword: struct name: Week field: [(pub Weekday)] body: { Sun, Mon }
///     header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [] accessors: [] }
/// }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_orders {
    (
        call: $call:tt
        types: [{
            keyword: struct name: $name:ident
            field: [($(#$attribute:tt)* $vis:vis $wrapped:ty $(,)?)]
            body: $body:tt header: $header:tt
        }]
    ) => {
        $crate::__cyclic_read_body! {
            body: $body
            name: $name
            type: {
                declare: __cyclic_declare_order { field: ($(#$attribute)* $vis $wrapped) }
                header: $header
                kind: {
                    enum: __CyclicWrapped
                    wrapper: [Self]
                    field: [0]
                    // A path to a variant cannot start with a `ty` fragment, so it needs an alias.
                    prelude: { type __CyclicWrapped = $wrapped; }
                    cast: []
                }
            }
        }
    };
    (call: $call:tt types: [$other:tt]) => {
        $crate::__cyclic_wrong_item! {
            item: $other
            cure: "`cyclic_order!` takes only newtypes of an enum, as in `struct Name(Enum) { Variants }`"
        }
    };
    (call: $call:tt types: [$($type:tt)*]) => {
        $($crate::__cyclic_read_orders! { call: [] types: [$type] })*
    };
}

/// Declares the newtype, and refuses anything on an entry that would be lost. An entry declares no
/// variant, so there is nothing that could carry a discriminant or most attributes.
///
/// ```text
/// name: Week
/// with: { field: (pub Weekday) }
/// header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [] accessors: [] }
/// variants: [Sun Mon] attributes: [[#[doc = " Rest."]] []] discriminants: [[] []] clauses: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_order {
    (
        name: $name:ident
        with: { field: $field:tt }
        header: { attributes: [$($attribute:tt)*] vis: [$vis:vis] $($rest:tt)* }
        variants: [$($variant:ident)*]
        attributes: [$([$(#$entry_attribute:tt)*])*]
        discriminants: [$([$(= $discriminant:tt)?])*]
        clauses: $clauses:tt
    ) => {
        #[cfg(not(doc))]
        $($attribute)*
        $vis struct $name $field;

        #[cfg(doc)]
        $crate::__cyclic_document_order! {
            attributes: [$($attribute)*] item: { $vis struct $name $field; }
            entries: [$([$(#$entry_attribute)*] $variant)*] clauses: $clauses
        }

        $(
            $($crate::__cyclic_check_entry! { name: $name variant: $variant attribute: $entry_attribute })*
            $($crate::__cyclic_check_entry! { name: $name variant: $variant discriminant: $discriminant })?
        )*
    };
}

/// Gives an error unless it is given a doc comment or a `cfg`.
///
/// ```text
/// name: Week variant: Sun attribute: [doc = " Rest."]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_entry {
    (name: $name:ident variant: $variant:ident attribute: [doc = $($text:tt)*]) => {};
    (name: $name:ident variant: $variant:ident attribute: [cfg $predicate:tt]) => {};
    (name: $name:ident variant: $variant:ident attribute: [$path:ident $($input:tt)*]) => {
        $crate::__private::compile_error! {
            $crate::__cyclic_lost_attribute!(name: $name variant: $variant attribute: [$path $($input)*])
        }
    };
    // Another macro forwarded this attribute as a `meta` fragment. No pattern can look inside one,
    // but a constant can read its text.
    (name: $name:ident variant: $variant:ident attribute: [$($forwarded:tt)*]) => {
        const _: () = $crate::__private::check_doc_comment(
            $crate::__private::stringify!($($forwarded)*),
            $crate::__cyclic_lost_attribute!(name: $name variant: $variant attribute: [$($forwarded)*]),
        );
    };
    (name: $name:ident variant: $variant:ident discriminant: $discriminant:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($variant),
            " has a discriminant, but `cyclic_order!` leaves those to the wrapped enum; ",
            "remove it, or make it data with `=> value`"
        }
    };
}

/// Gives the text of the error for an attribute on an entry. It takes what `__cyclic_check_entry`
/// takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_lost_attribute {
    (name: $name:ident variant: $variant:ident attribute: $attribute:tt) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($name), ": ", $crate::__cyclic_code!($variant), " has the attribute ",
            $crate::__cyclic_code!(#$attribute),
            ", but an entry of `cyclic_order!` takes only doc comments and `#[cfg]`; remove it \
             (a macro that forwards a `#[cfg]` must match it as `tt`, not as `meta`)"
        )
    };
}

/// Gives the error for an extra that needs discriminants.
///
/// ```text
/// name: Week extra: TryFrom
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_no_discriminants {
    (name: $name:ident extra: $extra:ident) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra),
            " goes by discriminant, and `cyclic_order!` has none; ",
            "remove it, and use the wrapped enum instead"
        }
    };
}

/// Stops the build with `error`, unless `attribute` is the text of a doc comment.
#[doc(hidden)]
#[inline]
#[track_caller]
pub const fn check_doc_comment(attribute: &str, error: &str) {
    let [b'd', b'o', b'c', rest @ ..] = attribute.as_bytes() else { panic!("{}", error) };
    let [b'=', ..] = rest.trim_ascii_start() else { panic!("{}", error) };
}
