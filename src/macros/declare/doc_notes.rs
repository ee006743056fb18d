//! The notes that rustdoc shows for the clauses of a variant.

/// Words the note for one clause. It starts with a space, as a doc comment does.
///
/// A name stands between four backticks, so that Markdown takes any characters in it as they are.
///
/// ```text
/// named "Earth" "Terra"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_doc_note {
    // rustc drops a call under `cfg(doc)` without parsing it, so the notes cost a build next to nothing.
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
        " Detached: it stands for all input that no other variant does."
    };
    (after $link:ident) => {
        ::core::concat!(" Comes after ", $crate::__cyclic_backticks!($link), ".")
    };
    (after $link:ident as a link) => {
        ::core::concat!(" Comes after [", $crate::__cyclic_backticks!($link), "](#variant.", ::core::stringify!($link), ").")
    };
}
