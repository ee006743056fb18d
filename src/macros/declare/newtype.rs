//! Declares the newtype of `cyclic_order!`.

/// Declares the newtype, and refuses anything on an entry that would be lost. It takes the record.
/// An entry declares no variant, so there is nothing that could carry a discriminant or most attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_order {
    (
        name: $name:ident
        form: { order type: $type:tt vis: [$vis:vis] enum: $enum:tt field: [0] parent: [] wraps: [$($field:tt)*] }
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
            $($crate::__cyclic_check_order_entry! { $name $variant $attribute })*
            $($crate::__cyclic_check_order_entry! { $name $variant = $discriminant })?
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
            " - ", $crate::__cyclic_backticks!($variant), ".",
            $($crate::__cyclic_doc_note!(named $text $($alias)*),)?
            $($crate::__cyclic_doc_note!($mark),)*
            $($crate::__cyclic_doc_note!(after $link),)?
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
macro_rules! __cyclic_check_order_entry {
    ($name:ident $variant:ident [doc = $($text:tt)*]) => {};
    ($name:ident $variant:ident [cfg $predicate:tt]) => {};
    // This may be a doc comment that another macro has forwarded, which only its text can show.
    ($name:ident $variant:ident [$($attribute:tt)*]) => {
        const _: () = $crate::__private::check_doc_comment(
            ::core::stringify!($($attribute)*),
            ::core::concat!(
                $crate::__cyclic_backticks!($name), ": ", $crate::__cyclic_backticks!($variant), " has the attribute ",
                $crate::__cyclic_backticks!(#[$($attribute)*]),
                ", but an entry of `cyclic_order!` takes only doc comments and `#[cfg]`; remove it \
                 (a macro that forwards a `#[cfg]` must match it as `tt`, not as `meta`)"
            ),
        );
    };
    ($name:ident $variant:ident = $discriminant:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_backticks!($variant),
            " has a discriminant, but `cyclic_order!` leaves those to the wrapped enum; ",
            "remove it, or make it data with `=> value`"
        }
    };
}

/// Stops the build with `error`, unless `attribute` is the text of a doc comment.
#[inline]
#[track_caller]
pub const fn check_doc_comment(attribute: &str, error: &str) {
    let [b'd', b'o', b'c', rest @ ..] = attribute.as_bytes() else { panic!("{}", error) };
    let [b'=', ..] = rest.trim_ascii_start() else { panic!("{}", error) };
}
