//! Declares the user's enum, without the clauses that only this crate understands.

/// Declares the enum, from the user's own tokens if it can.
///
/// rustc and clippy skip some lints, such as `dead_code` and `upper_case_acronyms`, for an item
/// whose braces were written by another crate's macro. So an enum that has no clauses keeps the
/// braces and attributes that the user typed. Only the tokens of a whole `call` still have those,
/// since a pattern that looks inside a pair of braces does not capture the braces themselves.
///
/// ```text
/// name: Size
/// with: { call: [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }] }
/// header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [{ Display }] accessors: [] }
/// variants: [Small Large] attributes: [[] []] discriminants: [[] []]
/// clauses: { named: [[] []] detached: [[] []] after: [[] []] data: [[] []] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_enum {
    (
        name: $name:ident with: { call: [$($call:tt)+] }
        header: { attributes: $attributes:tt vis: $vis:tt extras: $extras:tt accessors: [] }
        variants: $variants:tt attributes: $variant_attributes:tt discriminants: $discriminants:tt
        clauses: { named: [$([])*] detached: [$([])*] after: [$([])*] data: [$([])*] }
    ) => {
        $crate::__cyclic_without_extras! { extras: $extras attributes: $attributes call: [$($call)+] }
    };
    // rustc drops a call under `cfg(doc)` unread, so the notes for rustdoc cost a build next to nothing.
    (
        name: $name:ident with: $with:tt
        header: { attributes: [$($attribute:tt)*] vis: [$vis:vis] $($rest:tt)* }
        variants: [$($variant:ident)*]
        attributes: [$([$($variant_attribute:tt)*])*]
        discriminants: [$([$($discriminant:tt)*])*]
        clauses: $clauses:tt
    ) => {
        #[cfg(not(doc))]
        $($attribute)*
        $vis enum $name {
            $($($variant_attribute)* $variant $($discriminant)*,)*
        }

        #[cfg(doc)]
        $crate::__cyclic_document_enum! {
            header: [$($attribute)* $vis enum $name]
            variants: [$([$($variant_attribute)*] $variant [$($discriminant)*])*]
            clauses: $clauses
        }
    };
}

/// Gives the tokens of `call`, less those from the colon up to the braces.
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
        $crate::__cyclic_append_last! {
            to: [$first $($brackets $next)* $(($($scope)*))? $($word)+] from: [$($rest)*]
        }
    };
}

/// Gives the tokens in `to`, and then the last token in `from`.
///
/// ```text
/// to: [pub enum Size] from: [Display + FromStr { Small, Large }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_append_last {
    (to: [$($token:tt)*] from: [$last:tt]) => {
        $($token)* $last
    };
    // Four at a time, to stay under the recursion limit.
    (to: $to:tt from: [$a:tt $b:tt $c:tt $d:tt $($rest:tt)+]) => {
        $crate::__cyclic_append_last! { to: $to from: [$($rest)+] }
    };
    (to: $to:tt from: [$skipped:tt $($rest:tt)+]) => {
        $crate::__cyclic_append_last! { to: $to from: [$($rest)+] }
    };
}
