//! The methods that give each variant's `=> data`.
//!
//! These expand in the user's scope, so that their data sees their names. They therefore cannot use
//! `__cyclic`.

/// Gives the accessors, or an error if the variants are out of step with the header.
///
/// ```text
/// accessors: [{ attributes: [] words: [pub(crate) millilitres] type: u32 }] data: [[500] [250]]
/// name: Size vis: [pub] kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] }
/// variants: [Large Small] gates: [[] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_accessors {
    (accessors: [] data: [$([])*] $($rest:tt)*) => {};
    (
        accessors: [$($accessor:tt)+] data: [$([$data:expr])*] name: $name:ident vis: $vis:tt
        kind: { enum: $enum:ident wrapper: $wrapper:tt field: [$($field:tt)?] $($kind:tt)* }
        variants: [$($variant:ident)*] gates: [$($gates:tt)*]
    ) => {
        $crate::__cyclic_accessors! {
            accessors: [$($accessor)+] name: $name vis: $vis self: self
            body: {
                // The last arm never runs. The `match` for the links reports a variant that is left
                // out, and this keeps it from being reported twice.
                $crate::__cyclic_match!(
                    on: (self $(.$field)?) enum: $enum arms: [$($variant $gates ($data))*]
                    last: { _ => $crate::__private::absent(), }
                )
            }
        }
    };

    // After a syntax error, `salvage` passes that error in place of the data, or `unknown` in place of
    // the accessors.
    (accessors: [$($accessor:tt)+] data: { $($error:tt)* } name: $name:ident vis: $vis:tt $($rest:tt)*) => {
        $crate::__cyclic_accessors! {
            accessors: [$($accessor)+] name: $name vis: $vis self: self body: { $($error)* }
        }
    };
    (accessors: [] data: { $($error:tt)* } $($rest:tt)*) => {};
    (accessors: unknown $($rest:tt)*) => {};

    (
        accessors: [] data: [$($data:tt)*] name: $name:ident vis: $vis:tt kind: $kind:tt
        variants: [$($variant:ident)*] gates: $gates:tt
    ) => {
        $crate::__cyclic_error! {
            $name: "there is `=> data` on", $($crate::__cyclic_list_if!(has_data: true data: $data variant: $variant),)*
            " but no accessor to read it; write `-> accessor: Type` before the opening brace, \
             as in `-> title: &'static str`"
        }
    };
    (
        accessors: $accessors:tt data: [$($data:tt)*] name: $name:ident vis: $vis:tt kind: $kind:tt
        variants: [$($variant:ident)*] gates: $gates:tt
    ) => {
        $crate::__cyclic_accessors! {
            accessors: $accessors name: $name vis: $vis self: self
            body: {
                $crate::__cyclic_error! {
                    $name: "there is no `=> data` on",
                    $($crate::__cyclic_list_if!(has_data: false data: $data variant: $variant),)*
                    " but ", $crate::__cyclic_data_cure!(accessors: $accessors)
                }
            }
        }
    };
}

/// Gives a method for each accessor. `body` gives the data of `self`, which is a tuple if there are
/// several accessors.
///
/// ```text
/// accessors: [{ attributes: [] words: [millilitres] type: u32 }] name: Size vis: [pub] self: self body: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_accessors {
    (
        accessors: [{ attributes: $attributes:tt words: [$method:ident] type: $type:ty }]
        name: $name:ident vis: [$vis:vis] $($rest:tt)*
    ) => {
        $crate::__cyclic_accessors! {
            accessors: [{ attributes: $attributes words: [$vis $method] type: $type }] name: $name vis: [] $($rest)*
        }
    };
    // The user's attributes come first, so that an `inline` or a `must_use` of theirs wins over ours.
    (
        accessors: [{ attributes: [$($attribute:tt)*] words: [$vis:vis $method:ident] type: $type:ty }]
        name: $name:ident vis: $of_type:tt self: $self:ident body: $body:tt
    ) => {
        impl $name {
            $($attribute)*
            #[doc = $crate::__cyclic_default_doc!($($attribute)*)]
            #[inline]
            #[must_use]
            $vis const fn $method($self) -> $type $body
        }
    };
    (accessors: [{ attributes: $on:tt words: [$($word:tt)*] type: $type:ty }] name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($($word)*), " is not the name of an accessor; write only a visibility \
                   and a name before the colon, as in `pub(crate) bits: u8`"
        }
    };

    // The tuple's `match` is inlined into each accessor, and the optimiser drops the other columns.
    (
        accessors: [$({ attributes: $attributes:tt words: $words:tt type: $type:ty })*]
        name: $name:ident vis: $vis:tt self: $self:ident body: $body:tt
    ) => {
        impl $name {
            #[inline(always)]
            const fn __cyclic_data($self) -> ($($type),*) $body
        }
        $crate::__cyclic_number_accessors! {
            unread: [$({ attributes: $attributes words: $words type: $type })*]
            fields: [0 1 2 3 4 5 6 7 8 9 10 11] name: $name vis: $vis
        }
    };
}

/// Gives each of several accessors its field of the tuple.
///
/// ```text
/// unread: [{ attributes: [] words: [hertz] type: u32 }] fields: [1 2 3] name: Rate vis: [pub]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_number_accessors {
    (unread: [] $($rest:tt)*) => {};
    (unread: [$accessor:tt $($unread:tt)*] fields: [$field:tt $($fields:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_accessors! {
            accessors: [$accessor] $($rest)* self: self body: { self.__cyclic_data().$field }
        }
        $crate::__cyclic_number_accessors! { unread: [$($unread)*] fields: [$($fields)*] $($rest)* }
    };
    (unread: $unread:tt fields: [] name: $name:ident vis: $vis:tt) => {
        $crate::__cyclic_error! {
            $name: "at most 12 accessors are allowed; gather some of the values in a struct, with one accessor"
        }
    };
}

/// Gives the doc comment of an accessor with these attributes, or an empty string if it has its own.
/// An attribute that was forwarded as a `meta` fragment cannot be read, and counts as a doc comment.
///
/// ```text
/// #[doc(alias = "ml")] #[doc = " How much it holds."]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_default_doc {
    () => {
        "The data declared for this variant."
    };
    (#[doc = $($text:tt)*] $($others:tt)*) => {
        ""
    };
    (#[$(::)? $path:ident $($input:tt)*] $($others:tt)*) => {
        $crate::__cyclic_default_doc!($($others)*)
    };
    (#$forwarded:tt $($others:tt)*) => {
        ""
    };
}

/// Gives the end of the error for a variant without data.
///
/// ```text
/// accessors: [{ attributes: [] words: [millilitres] type: u32 }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_data_cure {
    (accessors: [{ attributes: $attributes:tt words: [$vis:vis $method:ident] type: $type:ty }]) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($method), " needs a value for every variant; end each with `=> value`"
        )
    };
    (accessors: $several:tt) => {
        "each accessor needs a value for every variant; end each with a tuple, as in `=> (first, second)`"
    };
}

/// Gives the variant as an item of a list in an error, if `has_data` is true of it. Otherwise gives
/// an empty string.
///
/// ```text
/// has_data: false data: [] variant: Small
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_list_if {
    (has_data: true data: [] variant: $variant:ident) => {
        ""
    };
    (has_data: false data: [$data:expr] variant: $variant:ident) => {
        ""
    };
    (has_data: $has_data:tt data: $data:tt variant: $variant:ident) => {
        $crate::__private::concat!(" ", $crate::__cyclic_code!($variant), ",")
    };
}
