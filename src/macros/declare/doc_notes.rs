//! The notes that rustdoc shows for the clauses of a variant.

/// Expands to the note for one clause. The note starts with a space, as a doc comment does.
///
/// A name is put between four backticks, so that Markdown shows any character in it unchanged. A
/// link points to an HTML anchor, because rustdoc would warn about a path to a hidden or removed
/// variant.
///
/// ```text
/// named "Earth" "Terra"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_doc_note {
    // Outputs an item unchanged. rustc discards a macro call under `cfg(doc)` without parsing its
    // contents, so wrapping the documented item in this call keeps normal builds fast.
    (item: { $($item:tt)* }) => {
        $($item)*
    };
    (named $name:literal $($alias:literal $($others:literal)*)?) => {
        ::core::concat!(
            " Named ```` ", $name, " ````",
            $("; also read from ```` ", $alias, " ````", $(", ```` ", $others, " ````",)*)?
            "."
        )
    };
    (detached) => {
        " Detached: it is not on the chain."
    };
    (other) => {
        " Detached: it holds any input that matches no other variant."
    };
    (after $link:ident) => {
        ::core::concat!(" Comes after ", $crate::__cyclic_backticks!($link), ".")
    };
    (after $link:ident as a link) => {
        ::core::concat!(
            " Comes after [", $crate::__cyclic_backticks!($link), "](#variant.",
            ::core::stringify!($link), ")."
        )
    };
}
