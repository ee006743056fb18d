//! `cyclic_enum!`, and the declaration of an enum without fields.

#[doc = include_str!("cyclic_enum.md")]
#[macro_export]
macro_rules! cyclic_enum {
    ($($enums:tt)*) => {
        $crate::__cyclic_read_headers! { split [$($enums)*] then: __cyclic_read_enum call: [$($enums)*] mistake: [] }
    };
}

/// Checks that each type in the call is an enum, and starts its record. The form ends in `call`, the tokens of the
/// whole call if that has no other type.
///
/// ```text
/// call: [pub enum Size: Display { Small, Large }] { [enum Size] vis: [pub] body: { Small, Large } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_enum {
    (call: $call:tt { [enum $name:ident] vis: $vis:tt body: $body:tt header: $header:tt }) => {
        $crate::__cyclic_read_body! {
            fresh $body name: $name
            form: { enum type: $name vis: $vis enum: $name field: [] whole: [] call: $call } header: $header
        }
    };
    (call: $call:tt { [enum $whole:ident as $($words:tt)+] $($rest:tt)* }) => {
        $crate::__cyclic_read_kind! { $whole as [$($words)+] $($rest)* }
    };
    (call: $call:tt { [$keyword:ident $name:ident $($more:tt)*] $($rest:tt)* }) => {
        ::core::compile_error! {
            ::core::concat!(
                "`cyclic_enum!` takes only enums, as in `enum Name { Variants }`; write ",
                $crate::__cyclic_code!($keyword $name), " in that form, or move it out of the call"
            )
        }
    };
    // The tokens of the call are of use only if they are those of a single enum.
    (call: $call:tt $($type:tt)*) => {
        $($crate::__cyclic_read_enum! { call: [] $type })*
    };
}

/// Declares the enum, from the user's own tokens if it can. It takes the record.
///
/// rustc and clippy skip some lints, such as `dead_code` and `upper_case_acronyms`, for an item
/// whose braces were written by another crate's macro. So an enum that has no clauses keeps the
/// braces and attributes that the user typed. Only the tokens of the whole call still have those,
/// since a pattern that looks inside a pair of braces does not capture the braces themselves.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_enum {
    (
        name: $name:ident
        form: { enum type: $type:tt vis: $vis:tt enum: $enum:tt field: [] whole: [] call: [$($call:tt)+] }
        header: { extras: $extras:tt attributes: $on_type:tt on_kind: [] accessors: [] mistake: [] }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt
        shape: { discriminants: $discriminants:tt fields: [$([])*] other: [] }
        chain: { after: [$([])*] detached: [$([])*] named: [$([])*] } data: [$([])*] $($rest:tt)*
    ) => {
        $crate::__cyclic_without_extras! { extras: $extras attributes: $on_type call: [$($call)+] }
    };
    (
        name: $name:ident form: { enum type: $type:tt vis: $vis:tt $($form:tt)* }
        header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt shape: $shape:tt chain: $chain:tt
        $($rest:tt)*
    ) => {
        $crate::__cyclic_write_enum! { $type $vis $variants $shape $chain attributes: $on_type $attributes }
    };
}

/// Writes the enum, without the clauses that only this crate understands.
///
/// Under rustdoc, each clause becomes a note below its variant. Nothing else sees these notes, so they
/// never reach a derive that reads doc comments. A link goes to an anchor and not to a path, since
/// rustdoc would warn of a path to a variant that is hidden or absent.
///
/// ```text
/// Size [pub] [Large Small] { discriminants: .. } { after: .. }
/// attributes: [#[derive(Clone, Copy)]] [[#[doc = " Big."]] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_enum {
    (
        $name:ident [$vis:vis] [$($variant:ident)*] { discriminants: [$([$($discriminant:tt)*])*] $($shape:tt)* }
        {
            after: [$([$($link:ident)?])*] detached: [$([$($mark:ident)*])*]
            named: [$([$($text:literal $($alias:literal)*)?])*]
        }
        attributes: [$($on_type:tt)*] [$([$($attribute:tt)*])*]
    ) => {
        #[cfg(not(doc))]
        $($on_type)*
        $vis enum $name {
            $($($attribute)* $variant $($discriminant)*,)*
        }

        #[cfg(doc)]
        $crate::__cyclic_note! { item: {
            $($on_type)*
            $vis enum $name {$(
                $($attribute)*
                $(#[doc = ""] #[doc = $crate::__cyclic_note!(named $text $($alias)*)])?
                $(#[doc = ""] #[doc = $crate::__cyclic_note!($mark)])*
                $(#[doc = ""] #[doc = $crate::__cyclic_note!(after $link as a link)])?
                $variant $($discriminant)*,
            )*}
        } }
    };
}

/// Words the note for one clause. It starts with a space, as a doc comment does.
///
/// A name stands between four backticks, so that Markdown takes any characters in it as they are.
///
/// ```text
/// named "Earth" "Terra"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_note {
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
        ::core::concat!(" Comes after ", $crate::__cyclic_code!($link), ".")
    };
    (after $link:ident as a link) => {
        ::core::concat!(" Comes after [", $crate::__cyclic_code!($link), "](#variant.", ::core::stringify!($link), ").")
    };
}

/// Writes the tokens of `call`, less those from the colon up to the braces.
///
/// ```text
/// extras: [{ Display }] attributes: [#[derive(Clone, Copy)]]
/// call: [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_without_extras {
    (extras: [] attributes: $attributes:tt call: [$($call:tt)*]) => {
        $($call)*
    };
    // One pattern cannot capture both the `#` and the brackets of an attribute, for it would not
    // know where the attributes end. So the brackets come from `attributes`, and the token before
    // and after each of them from `call`.
    (
        extras: $extras:tt attributes: [$(#$brackets:tt)*]
        call: [$first:tt $([$($inside:tt)*] $next:tt)* $(($($scope:tt)*))? $($word:ident)+ : $($rest:tt)*]
    ) => {
        $crate::__cyclic_without_extras! { [$first $($brackets $next)* $(($($scope)*))? $($word)+] $($rest)* }
    };

    // The braces are the last token. The others go four at a time, to stay under the recursion limit.
    ([$($start:tt)*] $braces:tt) => {
        $($start)* $braces
    };
    ($start:tt $a:tt $b:tt $c:tt $d:tt $($rest:tt)+) => {
        $crate::__cyclic_without_extras! { $start $($rest)+ }
    };
    ($start:tt $skipped:tt $($rest:tt)+) => {
        $crate::__cyclic_without_extras! { $start $($rest)+ }
    };
}
