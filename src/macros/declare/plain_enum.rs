//! Declares an enum without fields.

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
        form: { enum type: $type:tt vis: $vis:tt enum: $enum:tt field: [] parent: [] call: [$($call:tt)+] }
        header: { extras: $extras:tt attributes: $on_type:tt on_kind: [] accessors: [] syntax_error: [] }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt
        shape: { discriminants: $discriminants:tt fields: [$([])*] other: [] }
        chain: { after: [$([])*] detached: [$([])*] named: [$([])*] } data: [$([])*] $($rest:tt)*
    ) => {
        $crate::__cyclic_strip_extras! { extras: $extras attributes: $on_type call: [$($call)+] }
    };
    (
        name: $name:ident form: { enum type: $type:tt vis: $vis:tt $($form:tt)* }
        header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt shape: $shape:tt chain: $chain:tt
        $($rest:tt)*
    ) => {
        $crate::__cyclic_define_enum! { $type $vis $variants $shape $chain attributes: $on_type $attributes }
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
macro_rules! __cyclic_define_enum {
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
        $crate::__cyclic_doc_note! { item: {
            $($on_type)*
            $vis enum $name {$(
                $($attribute)*
                $(#[doc = ""] #[doc = $crate::__cyclic_doc_note!(named $text $($alias)*)])?
                $(#[doc = ""] #[doc = $crate::__cyclic_doc_note!($mark)])*
                $(#[doc = ""] #[doc = $crate::__cyclic_doc_note!(after $link as a link)])?
                $variant $($discriminant)*,
            )*}
        } }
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
macro_rules! __cyclic_strip_extras {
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
        $crate::__cyclic_strip_extras! { [$first $($brackets $next)* $(($($scope)*))? $($word)+] $($rest)* }
    };

    // The braces are the last token. The others go four at a time, to stay under the recursion limit.
    ([$($start:tt)*] $braces:tt) => {
        $($start)* $braces
    };
    ($start:tt $a:tt $b:tt $c:tt $d:tt $($rest:tt)+) => {
        $crate::__cyclic_strip_extras! { $start $($rest)+ }
    };
    ($start:tt $skipped:tt $($rest:tt)+) => {
        $crate::__cyclic_strip_extras! { $start $($rest)+ }
    };
}
