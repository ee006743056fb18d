//! `cyclic_order!`, and everything that only it needs.

use crate::cyclic::Cyclic;
use crate::support::message::Message;

#[doc = include_str!("cyclic_order.md")]
#[macro_export]
macro_rules! cyclic_order {
    ($($newtypes:tt)*) => {
        $crate::__cyclic_read_headers! { split [$($newtypes)*] then: __cyclic_read_order call: [] mistake: [] }
    };
}

/// Checks that each type in the call is a newtype, and starts its record. The form ends in `wraps`, the field of the
/// newtype.
///
/// ```text
/// call: [] { [struct Week(pub Weekday)] vis: [pub] body: { Sun, Mon } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_order {
    (call: [] { [struct $name:ident($($field:tt)*)] vis: $vis:tt body: $body:tt header: $header:tt }) => {
        $crate::__cyclic_read_body! {
            fresh $body name: $name
            form: { order type: $name vis: $vis enum: __CyclicWrapped field: [0] whole: [] wraps: [$($field)*] }
            header: $header
        }
    };
    (call: [] { [$keyword:ident $name:ident $($more:tt)*] $($rest:tt)* }) => {
        ::core::compile_error! {
            ::core::concat!(
                "`cyclic_order!` takes only newtypes of an enum, as in `struct Name(Enum) { Variants }`; write ",
                $crate::__cyclic_code!($keyword $name), " in that form, or move it out of the call"
            )
        }
    };
    (call: [] $($type:tt)*) => {
        $($crate::__cyclic_read_order! { call: [] $type })*
    };
}

/// Declares the newtype, and refuses anything on an entry that would be lost. It takes the record.
/// An entry declares no variant, so there is nothing that could carry a discriminant or most attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_order {
    (
        name: $name:ident
        form: { order type: $type:tt vis: [$vis:vis] enum: $enum:tt field: [0] whole: [] wraps: [$($field:tt)*] }
        header: { extras: $extras:tt attributes: [$($on_type:tt)*] $($header:tt)* }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$(#$attribute:tt)*])*]
        shape: { discriminants: [$([$(= $discriminant:tt)?])*] $($shape:tt)* } chain: $chain:tt $($rest:tt)*
    ) => {
        #[cfg(not(doc))]
        $($on_type)*
        $vis struct $name($($field)*);

        #[cfg(doc)]
        $crate::__cyclic_declare_order! {
            documented [$($on_type)*] { $vis struct $name($($field)*); }
            [$([$(#$attribute)*] $variant)*] $chain
        }

        $(
            $($crate::__cyclic_check_entry! { $name $variant $attribute })*
            $($crate::__cyclic_check_entry! { $name $variant = $discriminant })?
        )*
    };

    // A newtype has no variants to hold the notes for rustdoc, so if there are any, they go in a list.
    (
        documented [$($on_type:tt)*] { $($item:tt)* } $entries:tt
        { after: [$([])*] detached: [$([])*] named: [$([])*] }
    ) => {
        $($on_type)* $($item)*
    };
    // An entry has only doc comments and `cfg`s, so whatever stands in parentheses is a condition.
    (
        documented [$($on_type:tt)*] { $($item:tt)* }
        [$([$(#[$path:tt $(($($condition:tt)*))? $(= $comment:expr)?])*] $variant:ident)*]
        {
            after: [$([$($link:ident)?])*] detached: [$([$($mark:ident)*])*]
            named: [$([$($text:literal $($alias:literal)*)?])*]
        }
    ) => {
        $($on_type)*
        ///
        /// The variants of this order:
        ///
        $(#[cfg_attr(all($($(all($($condition)*),)?)*), doc = ::core::concat!(
            " - ", $crate::__cyclic_code!($variant), ".",
            $($crate::__cyclic_note!(named $text $($alias)*),)?
            $($crate::__cyclic_note!($mark),)*
            $($crate::__cyclic_note!(after $link),)?
        ))])*
        $($item)*
    };
}

/// Raises an error for the discriminant of an entry, or for an attribute but a doc comment or a `cfg`.
///
/// ```text
/// Week Sun [doc = " Rest."]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_entry {
    ($name:ident $variant:ident [doc = $($text:tt)*]) => {};
    ($name:ident $variant:ident [cfg $predicate:tt]) => {};
    // This may be a doc comment that another macro has forwarded, which only its text can show.
    ($name:ident $variant:ident [$($attribute:tt)*]) => {
        const _: () = $crate::__private::check_doc_comment(
            ::core::stringify!($($attribute)*),
            ::core::concat!(
                $crate::__cyclic_code!($name), ": ", $crate::__cyclic_code!($variant), " has the attribute ",
                $crate::__cyclic_code!(#[$($attribute)*]),
                ", but an entry of `cyclic_order!` takes only doc comments and `#[cfg]`; remove it \
                 (a macro that forwards a `#[cfg]` must match it as `tt`, not as `meta`)"
            ),
        );
    };
    ($name:ident $variant:ident = $discriminant:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($variant),
            " has a discriminant, but `cyclic_order!` leaves those to the wrapped enum; ",
            "remove it, or make it data with `=> value`"
        }
    };
}

/// Names the wrapped enum, and checks the entries and their names. It takes the record.
///
/// In `cyclic_enum!`, rustc refuses a repeated variant. Here it would only be an arm that is never
/// reached, so the check looks for an entry that the one `match` takes for an earlier one.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_order_items {
    (
        name: $name:ident
        form: {
            order type: $type:tt vis: $vis:tt enum: $enum:tt field: [0] whole: []
            wraps: [$(#$attribute:tt)* $field_vis:vis $wrapped:ty $(,)?]
        }
        header: { extras: [$($({ $($extra:tt)* })+)?] $($header:tt)* } $($rest:tt)*
    ) => {
        // A path to a variant cannot start with a `ty` fragment, so it needs an alias.
        type __CyclicWrapped = $wrapped;

        const __CYCLIC_ENTRIES_CHECK: () = {
            use $crate::__private as __cyclic;
            let mut __index = 0;
            while let ::core::option::Option::Some(__value) = __cyclic::from_index::<$name>(__index)
            {
                __cyclic::check_entry::<$name>(__index, __value.__cyclic_position().index());
                __index += 1;
            }
            $(
                use __cyclic::NotCyclic as _;
                __cyclic::check_wrapped_names::<$name>(
                    __cyclic::Wrapped::<__CyclicWrapped>::NAMES,
                    &[$(::core::stringify!($($extra)*)),+],
                );
            )?
        };
    };
}

/// Stops the build unless the entry that is listed at one index is also `found` there.
#[track_caller]
pub const fn check_entry<E: Cyclic>(listed: usize, found: usize) {
    if listed != found {
        let error = "`%` stands twice; list each variant once \
                     (wrapping from the last variant to the first is automatic)";
        let plan = E::__CYCLIC_PLAN;
        Message::about(plan.written_name).push(error, &[plan.identifier(listed)]).fail();
    }
}

/// Stops the build with `error`, unless `attribute` is the text of a doc comment.
#[inline]
#[track_caller]
pub const fn check_doc_comment(attribute: &str, error: &str) {
    let [b'd', b'o', b'c', rest @ ..] = attribute.as_bytes() else { panic!("{}", error) };
    let [b'=', ..] = rest.trim_ascii_start() else { panic!("{}", error) };
}
