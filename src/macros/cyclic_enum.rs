//! `cyclic_enum!`, and the declaration of an enum without fields.

#[doc = include_str!("cyclic_enum.md")]
#[macro_export]
macro_rules! cyclic_enum {
    ($($enums:tt)*) => {
        $crate::__cyclic_read_headers! { split [$($enums)*] then: __cyclic_read_enum call: [$($enums)*] mistake: [] }
    };
}

/// Checks that each type in the call is an enum, and starts its record.
///
/// ```text
/// call: [pub enum Size: Display { Small, Large }] { [enum Size] body: { Small, Large } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_enum {
    (call: $call:tt { [enum $name:ident] body: $body:tt header: $header:tt }) => {
        $crate::__cyclic_read_body! {
            fresh $body name: $name
            form: { declare: __cyclic_declare_enum $call enum: $name field: [] extras: __cyclic_extra items: [] }
            header: $header
        }
    };
    (call: $call:tt { [enum $whole:ident as $kind:ident] body: $body:tt header: $header:tt }) => {
        $crate::__cyclic_read_body! {
            counted $body name: $kind
            form: {
                declare: __cyclic_declare_kind [$whole] enum: $kind field: []
                extras: __cyclic_extra_with_fields items: [__cyclic_kind_items]
            }
            header: $header
        }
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

/// Declares the enum, from the user's own tokens if it can, and passes the record on.
///
/// rustc and clippy skip some lints, such as `dead_code` and `upper_case_acronyms`, for an item
/// whose braces were written by another crate's macro. So an enum that has no clauses keeps the
/// braces and attributes that the user typed. Only the tokens of the whole call still have those,
/// since a pattern that looks inside a pair of braces does not capture the braces themselves.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_enum {
    (name: $($record:tt)*) => {
        $crate::__cyclic_declare_enum! { { name: $($record)* } }
        $crate::__cyclic_find_gates! { name: $($record)* }
    };
    ({
        name: $name:ident form: { declare: $declare:ident [$($call:tt)+] $($form:tt)* }
        header: { mistake: [] vis: $vis:tt attributes: $attributes:tt extras: $extras:tt accessors: [] }
        variants: $variants:tt gates: $gates:tt numbers: $numbers:tt
        clauses: {
            named: [$([])*] detached: [$([])*] after: [$([])*] data: [$([])*]
            discriminants: $discriminants:tt fields: [$([])*] other: []
        }
        $($rest:tt)*
    }) => {
        $crate::__cyclic_without_extras! { extras: $extras attributes: $attributes call: [$($call)+] }
    };
    ({
        name: $name:ident form: $form:tt
        header: { mistake: $mistake:tt vis: $vis:tt attributes: $on_type:tt $($header:tt)* }
        variants: $variants:tt gates: $gates:tt numbers: $numbers:tt clauses: $clauses:tt attributes: $attributes:tt
    }) => {
        $crate::__cyclic_refuse_fields! { $name $variants $clauses }
        $crate::__cyclic_write_enum! { $name $vis $variants $clauses attributes: $on_type $attributes }
    };
}

/// Raises an error if a variant has fields or is marked `other`.
///
/// ```text
/// Size [Large Small] { named: .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_refuse_fields {
    (
        $name:ident $variants:tt {
            named: $named:tt detached: $detached:tt after: $after:tt data: $data:tt
            discriminants: $discriminants:tt fields: [$([])*] other: []
        }
    ) => {};
    (
        $name:ident [$($variant:ident)*] {
            named: $named:tt detached: $detached:tt after: $after:tt data: $data:tt
            discriminants: $discriminants:tt fields: [$([$($fields:tt)*])*] other: [$($other:ident)*]
        }
    ) => {
        $crate::__cyclic_error! {
            $name: $($($crate::__cyclic_code!($variant $fields), " has fields, and ",)*)*
            $($crate::__cyclic_code!($other other), " keeps unknown input in a field, and ",)*
            "only `cyclic_enum!` with `as` takes those; write `enum ", ::core::stringify!($name), " as ",
            ::core::stringify!($name), "Kind`, which also declares an enum without the fields, to hold the chain"
        }
    };
}

/// Writes the enum, without the clauses that only this crate understands.
///
/// Under rustdoc, each clause becomes a note below its variant. Nothing else sees these notes, so they
/// never reach a derive that reads doc comments. A link goes to an anchor and not to a path, since
/// rustdoc would warn of a path to a variant that is hidden or absent.
///
/// ```text
/// Size [pub] [Large Small] { named: .. } attributes: [#[derive(Clone, Copy)]] [[#[doc = " Big."]] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_enum {
    (
        $name:ident [$vis:vis] [$($variant:ident)*] {
            named: [$([$($($text:literal)+)?])*] detached: [$([$($mark:ident)*])*] after: [$([$($link:ident)?])*]
            data: $data:tt discriminants: [$([$($discriminant:tt)*])*] $($clauses:tt)*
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
                $(#[doc = ""] #[doc = $crate::__cyclic_note!(named $($text)+)])?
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
