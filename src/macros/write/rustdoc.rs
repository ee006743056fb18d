//! Declares the type for rustdoc, with notes on the clauses that Rust's own syntax cannot show.
//!
//! Only rustdoc sees these declarations. So the notes never reach a derive that reads doc comments, and
//! never stand in for a comment that `missing_docs` asks for.

/// Declares the enum, with a paragraph under each variant that has clauses.
///
/// A link goes to an anchor and not to a path, since rustdoc would warn of a path to a variant that is
/// hidden or absent.
///
/// ```text
/// header: [#[derive(Clone, Copy)] pub enum Size] variants: [[#[doc = " Big."]] Large [= 2] [] Small []]
/// clauses: { named: [["L"] []] detached: [[] []] after: [[Small] []] data: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_document_enum {
    (
        header: [$($header:tt)*] variants: [$([$($attribute:tt)*] $variant:ident [$($discriminant:tt)*])*]
        clauses: {
            named: [$([$($($text:literal)+)?])*] detached: [$([$($detached:ident)?])*]
            after: [$([$($link:ident)?])*] data: $data:tt
        }
    ) => {
        $($header)* {
            $(
                $($attribute)*
                $(#[doc = ""] #[doc = $crate::__cyclic_note!(named $($text)+)])?
                $(#[doc = ""] #[doc = $crate::__cyclic_note!($detached)])?
                $(#[doc = ""] #[doc = $crate::__cyclic_note!(after $link as a link)])?
                $variant $($discriminant)*,
            )*
        }
    };
}

/// Declares the newtype of `cyclic_order!`. It has no variants to hold the notes, so if there are any,
/// they go in a list of the entries.
///
/// ```text
/// attributes: [#[derive(Clone, Copy)]] item: { pub struct Week(pub Weekday); }
/// entries: [[#[cfg(unix)]] Sun [] Mon]
/// clauses: { named: [["Su"] []] detached: [[] []] after: [[] []] data: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_document_order {
    (
        attributes: [$($attribute:tt)*] item: { $($item:tt)* } entries: $entries:tt
        clauses: { named: [$([])*] detached: [$([])*] after: [$([])*] data: $data:tt }
    ) => {
        $($attribute)* $($item)*
    };
    // An entry has only doc comments and `cfg`s, so whatever stands in parentheses is a condition.
    (
        attributes: [$($attribute:tt)*] item: { $($item:tt)* }
        entries: [$([$(#[$path:tt $(($($condition:tt)*))? $(= $comment:expr)?])*] $variant:ident)*]
        clauses: {
            named: [$([$($($text:literal)+)?])*] detached: [$([$($detached:ident)?])*]
            after: [$([$($link:ident)?])*] data: $data:tt
        }
    ) => {
        $($attribute)*
        ///
        /// The variants of this order:
        ///
        $(#[cfg_attr(all($($(all($($condition)*),)?)*), doc = $crate::__private::concat!(
            " - ", $crate::__cyclic_code!($variant), ".",
            $($crate::__cyclic_note!(named $($text)+),)?
            $($crate::__cyclic_note!($detached),)?
            $($crate::__cyclic_note!(after $link),)?
        ))])*
        $($item)*
    };
    // An entry has some other attribute, which `__cyclic_check_entry` refuses.
    (attributes: [$($attribute:tt)*] item: { $($item:tt)* } $($rest:tt)*) => {
        $($attribute)* $($item)*
    };
}

/// Gives the sentence for one clause. It starts with a space, as a doc comment does.
///
/// A name stands between four backticks, so that Markdown takes any characters in it as they are.
///
/// ```text
/// named "Earth" "Terra"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_note {
    (named $name:literal $($alias:literal $($others:literal)*)?) => {
        $crate::__private::concat!(
            " Named ```` ", $name, " ````",
            $("; also read from ```` ", $alias, " ````", $(", ```` ", $others, " ````",)*)?
            "."
        )
    };
    (detached) => {
        " Detached: it is not on the chain."
    };
    (after $link:ident) => {
        $crate::__private::concat!(" Comes after ", $crate::__cyclic_code!($link), ".")
    };
    (after $link:ident as a link) => {
        $crate::__private::concat!(
            " Comes after [", $crate::__cyclic_code!($link), "](#variant.", $crate::__private::stringify!($link), ")."
        )
    };
}
