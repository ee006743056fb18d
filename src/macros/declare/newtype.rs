//! Declares the newtype of `cyclic_order!`.

/// Declares the newtype, and checks each variant that it lists. It takes the record.
///
/// The variants belong to the wrapped enum, so a discriminant here would have no effect, and is a
/// compile error. So is any attribute other than a doc comment or `#[cfg]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_order {
    (
        name: $name:ident
        form: {
            order type: $type:tt vis: [$vis:vis] enum: $enum:tt field: [0] parent: []
            wraps: [$($field:tt)*]
        }
        header: { extras: $extras:tt attributes: [$($on_type:tt)*] $($header:tt)* }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$(#$attribute:tt)*])*]
        shape: { discriminants: [$([$(= $discriminant:tt)?])*] $($shape:tt)* } chain: $chain:tt
        $($rest:tt)*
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

    // A newtype has no variants that could carry the notes for rustdoc. If there are any notes, the
    // next rule adds them as a list to the documentation of the type.
    (
        documented [$($on_type:tt)*] { $($item:tt)* } $entries:tt
        { after: [$([])*] detached: [$([])*] named: [$([])*] }
    ) => {
        $($on_type)* $($item)*
    };
    // Only doc comments and `cfg` are allowed here, so anything in parentheses is a condition.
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

/// Raises an error for a discriminant, or for any attribute except a doc comment or `cfg`.
///
/// ```text
/// Week Sun [doc = " Rest."]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_order_entry {
    ($name:ident $variant:ident [doc = $($text:tt)*]) => {};
    ($name:ident $variant:ident [cfg $predicate:tt]) => {};
    // This could be a doc comment that the user's macro forwarded as a `meta` fragment. Only its
    // source text can tell.
    ($name:ident $variant:ident [$($attribute:tt)*]) => {
        const _: () = $crate::__private::check_doc_comment(
            ::core::stringify!($($attribute)*),
            ::core::concat!(
                $crate::__cyclic_backticks!($name), ": ", $crate::__cyclic_backticks!($variant),
                " has the attribute ",
                $crate::__cyclic_backticks!(#[$($attribute)*]),
                ", but a variant in `cyclic_order!` can have only doc comments and `#[cfg]`; \
                 remove the attribute (if your macro forwards a `#[cfg]`, match it as `tt` instead \
                 of `meta`)"
            ),
        );
    };
    ($name:ident $variant:ident = $discriminant:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_backticks!($variant),
            " has a discriminant, but only the wrapped enum can declare discriminants; ",
            "remove it, or attach the value with `=> value` and an accessor"
        }
    };
}

/// Raises the compile error `error`, unless `attribute` is the source text of a doc comment.
#[inline]
#[track_caller]
pub const fn check_doc_comment(attribute: &str, error: &str) {
    let [b'd', b'o', b'c', rest @ ..] = attribute.as_bytes() else { panic!("{}", error) };
    let [b'=', ..] = rest.trim_ascii_start() else { panic!("{}", error) };
}
