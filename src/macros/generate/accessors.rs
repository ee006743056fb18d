//! The methods that give each variant's `=> data`.
//!
//! These expand in the user's scope, so that their data sees their names. They therefore cannot use
//! `__cyclic`.

/// Writes the accessors, or an error if the variants are out of step with the header. The first name is the
/// one for errors, and the second that of the type.
///
/// ```text
/// [{ attributes: [] words: [litres] type: u8 }] syntax_error: [] data: [[2] [1]]
/// Size Size [pub] [Large Small] [[] []] Size []
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_accessors {
    ([] syntax_error: [] data: [$([])*] $($rest:tt)*) => {};
    (
        [$($accessor:tt)+] syntax_error: [] data: [$([$data:expr])*] $name:ident $type:ident $vis:tt
        [$($variant:ident)*] [$($gates:tt)*] $enum:ident [$($field:tt)?]
    ) => {
        $crate::__cyclic_accessor_methods! { [$($accessor)+] $name $type $vis self {
            // The last arm never runs. The `match` for the position reports a variant that is left
            // out, and this keeps it from being reported twice.
            $crate::__cyclic_match!(
                on: (self $(.$field)?) enum: $enum arms: [$($variant $gates ($data))*]
                last: { _ => $crate::__private::absent(), }
            )
        } }
    };

    ($accessors:tt syntax_error: [$($syntax_error:tt)+] data: $data:tt $name:ident $type:ident $vis:tt $($rest:tt)*) => {
        $crate::__cyclic_accessor_methods! { $accessors $name $type $vis self { $($syntax_error)+ } }
    };
    (
        [] syntax_error: [] data: [$([$($data:tt $($none:lifetime)?)?])*] $name:ident $type:ident $vis:tt
        [$($variant:ident)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_error! {
            $name: "there is `=> data` on", $($(" ", $crate::__cyclic_backticks!($variant $($none)?), ",",)?)*
            " but no accessor to read it; write `-> accessor: Type` before the opening brace, \
             as in `-> title: &'static str`"
        }
    };
    (
        $accessors:tt syntax_error: [] data: [$($data:tt)*] $name:ident $type:ident $vis:tt [$($variant:ident)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! { $accessors $name $type $vis self {
            $crate::__cyclic_error! {
                $name: "there is no `=> data` on", $($crate::__cyclic_accessors!(if_missing $data $variant),)*
                " but each accessor needs a value for every variant; end each with `=> value`, \
                 or for several accessors with a tuple, as in `=> (first, second)`"
            }
        } }
    };
    (if_missing [] $variant:ident) => {
        ::core::concat!(" ", $crate::__cyclic_backticks!($variant), ",")
    };
    (if_missing $data:tt $variant:ident) => {
        ""
    };
}

/// Writes a method for each accessor. The block gives the data of `self`, which is a tuple if there are
/// several accessors.
///
/// ```text
/// [{ attributes: [] words: [pub(crate) millilitres] type: u32 }] Size Size [pub] self { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_accessor_methods {
    ([] $($rest:tt)*) => {};
    (
        [{ attributes: $on:tt words: [$method:ident] type: $data:ty }] $name:ident $type:ident [$vis:vis]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! { [{ attributes: $on words: [$vis $method] type: $data }] $name $type [] $($rest)* }
    };
    ([{ attributes: $on:tt words: [forwarded($vis:vis) $method:ident] type: $data:ty }] $($rest:tt)*) => {
        $crate::__cyclic_accessor_methods! { [{ attributes: $on words: [$vis $method] type: $data }] $($rest)* }
    };
    // The user's attributes come first, so that an `inline` or a `must_use` of theirs wins over ours.
    (
        [{ attributes: [$($attribute:tt)*] words: [$vis:vis $method:ident] type: $data:ty }]
        $name:ident $type:ident $type_vis:tt $self:ident $body:tt
    ) => {
        impl $type {
            $($attribute)*
            #[doc = $crate::__cyclic_default_doc!(["The data declared for this variant."] $($attribute)*)]
            #[inline]
            #[must_use]
            $vis const fn $method($self) -> $data $body
        }
    };
    ([{ attributes: $on:tt words: [$($word:tt)*] type: $data:ty }] $name:ident $($rest:tt)*) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_backticks!($($word)*), " is not the name of an accessor; write only a visibility \
                   and a name before the colon, as in `pub(crate) bits: u8`"
        }
    };

    // The tuple's `match` is inlined into each accessor, and the optimiser drops the other columns.
    (
        [$({ attributes: $on:tt words: $words:tt type: $data:ty })*] $name:ident $type:ident $vis:tt
        $self:ident $body:tt
    ) => {
        impl $type {
            #[inline(always)]
            const fn __cyclic_data($self) -> ($($data),*) $body
        }
        $crate::__cyclic_accessor_methods! {
            each: [$({ attributes: $on words: $words type: $data })*] fields: [0 1 2 3 4 5 6 7 8 9 10 11]
            $name $type $vis
        }
    };
    (each: [] $($rest:tt)*) => {};
    (each: [$accessor:tt $($others:tt)*] fields: [$field:tt $($fields:tt)*] $($target:tt)*) => {
        $crate::__cyclic_accessor_methods! { [$accessor] $($target)* self { self.__cyclic_data().$field } }
        $crate::__cyclic_accessor_methods! { each: [$($others)*] fields: [$($fields)*] $($target)* }
    };
    (each: $others:tt fields: [] $name:ident $($target:tt)*) => {
        $crate::__cyclic_error! {
            $name: "at most 12 accessors are allowed; gather some of the values in a struct, with one accessor"
        }
    };
}

/// Expands to our doc comment for an item, or to an empty string if the user has given it one. An
/// attribute that was forwarded as a `meta` fragment cannot be read, and counts as a doc comment.
///
/// ```text
/// ["The data declared for this variant."] #[doc(alias = "ml")] #[doc = " How much it holds."]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_default_doc {
    ([$ours:expr]) => {
        $ours
    };
    ($ours:tt #[doc = $($text:tt)*] $($others:tt)*) => {
        ""
    };
    ($ours:tt #[$(::)? $path:ident $($input:tt)*] $($others:tt)*) => {
        $crate::__cyclic_default_doc!($ours $($others)*)
    };
    ($ours:tt #$forwarded:tt $($others:tt)*) => {
        ""
    };
}
