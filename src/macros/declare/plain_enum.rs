//! Declares an enum without fields.

/// Declares the enum, using the user's original tokens if possible. It takes the record.
///
/// rustc and clippy skip some lints, such as `dead_code` and `upper_case_acronyms`, if the braces
/// of an item come from another crate's macro. A pattern that looks inside braces does not capture
/// the braces themselves, so the original ones exist only in the record's `call`. The first rule
/// reuses them for an enum that has no clauses to remove.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_enum {
    (
        name: $name:ident
        form: {
            enum type: $type:tt vis: $vis:tt enum: $enum:tt field: [] parent: []
            call: [$($call:tt)+]
        }
        header: {
            extras: $extras:tt attributes: $on_type:tt on_kind: [] accessors: [] syntax_error: []
        }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt
        shape: { discriminants: $discriminants:tt fields: [$([])*] other: [] }
        chain: { after: [$([])*] detached: [$([])*] named: [$([])*] } data: [$([])*] $($rest:tt)*
    ) => {
        $crate::__cyclic_strip_extras! { extras: $extras attributes: $on_type call: [$($call)+] }
    };
    (
        name: $name:ident form: { enum type: $type:tt vis: $vis:tt $($form:tt)* }
        header: { extras: $extras:tt attributes: $on_type:tt $($header:tt)* }
        variants: $variants:tt gates: $gates:tt attributes: $attributes:tt shape: $shape:tt
        chain: $chain:tt
        $($rest:tt)*
    ) => {
        $crate::__cyclic_define_enum! {
            $type $vis $variants $shape $chain attributes: $on_type $attributes
        }
    };
}

/// Builds the enum from its parts, leaving out the clauses.
///
/// For rustdoc there is a second definition, in which `after`, `named`, `detached` and `other`
/// become notes in the variant's documentation. It is under `cfg(doc)`, so derives that read doc
/// comments never see the notes.
///
/// ```text
/// Size [pub] [Large Small] { discriminants: .. } { after: .. }
/// attributes: [#[derive(Clone, Copy)]] [[#[doc = " Big."]] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_define_enum {
    (
        $name:ident [$vis:vis] [$($variant:ident)*]
        { discriminants: [$([$($discriminant:tt)*])*] $($shape:tt)* }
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

/// Outputs the tokens of `call` without the extras, which run from the colon to the braces.
///
/// ```text
/// extras: [{ [Display] }] attributes: [#[derive(Clone, Copy)]]
/// call: [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_strip_extras {
    (extras: [] attributes: $attributes:tt call: [$($call:tt)*]) => {
        $($call)*
    };
    // The pattern `$(#$brackets:tt)*` would not capture the original `#` tokens, and
    // `$($hash:tt $brackets:tt)*` could not tell where the attributes end. So this rule takes each
    // `[..]` from `attributes`, and the tokens around them from `call`.
    (
        extras: $extras:tt attributes: [$(#$brackets:tt)*]
        call: [
            $first:tt $([$($inside:tt)*] $next:tt)* $(($($scope:tt)*))? $($word:ident)+ :
            $($rest:tt)*
        ]
    ) => {
        $crate::__cyclic_strip_extras! {
            [$first $($brackets $next)* $(($($scope)*))? $($word)+] $($rest)*
        }
    };

    // These rules skip to the last token, which is the body. Skipping four tokens per step keeps
    // them within the recursion limit.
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
