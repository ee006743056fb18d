//! Generates the accessors, which are the methods that return a variant's `=> data`.
//!
//! This code is outside the block that imports `__cyclic`, so it uses full paths.

/// Generates the accessors, or an error if a variant has no data or there is data but no accessor.
///
/// After `data` come the record's `name`, `type`, `vis`, `variants`, `gates`, `enum` and `field`.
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
            // The last arm never runs. If an order leaves out a variant, the `match` for the
            // position reports that, and this arm prevents a second error.
            $crate::__cyclic_match!(
                on: (self $(.$field)?) enum: $enum arms: [$($variant $gates ($data))*]
                last: { _ => $crate::__private::absent(), }
            )
        } }
    };

    (
        $accessors:tt syntax_error: [$($syntax_error:tt)+] data: $data:tt $name:ident $type:ident
        $vis:tt $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! {
            $accessors $name $type $vis self { $($syntax_error)+ }
        }
    };
    (
        [] syntax_error: [] data: [$([$($data:tt $($none:lifetime)?)?])*] $name:ident $type:ident
        $vis:tt
        [$($variant:ident)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_error! {
            $name: "found `=> data` on",
            $($(" ", $crate::__cyclic_backticks!($variant $($none)?), ",",)?)*
            " but no accessor that returns it; declare one before the opening brace, as in \
             `-> title: &'static str`"
        }
    };
    (
        $accessors:tt syntax_error: [] data: [$($data:tt)*] $name:ident $type:ident $vis:tt
        [$($variant:ident)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! { $accessors $name $type $vis self {
            $crate::__cyclic_error! {
                $name: "`=> data` is missing on",
                $($crate::__cyclic_accessors!(if_missing $data $variant),)*
                " but an accessor needs a value for every variant; add `=> value`, or a tuple such \
                 as `=> (first, second)` if there are several accessors"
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

/// Generates a method for each accessor. The last argument is a block that returns the data of
/// `self`. If there are several accessors, the data is a tuple.
///
/// ```text
/// [{ attributes: [] words: [pub(crate) millilitres] type: u32 }] Size Size [pub] self { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_accessor_methods {
    ([] $($rest:tt)*) => {};
    (
        [{ attributes: $on:tt words: [$method:ident] type: $data:ty }] $name:ident $type:ident
        [$vis:vis]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! {
            [{ attributes: $on words: [$vis $method] type: $data }] $name $type [] $($rest)*
        }
    };
    (
        [{ attributes: $on:tt words: [forwarded($vis:vis) $method:ident] type: $data:ty }]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_accessor_methods! {
            [{ attributes: $on words: [$vis $method] type: $data }] $($rest)*
        }
    };
    // The user's attributes come first, so that their `inline` or `must_use` overrides ours.
    (
        [{ attributes: [$($attribute:tt)*] words: [$vis:vis $method:ident] type: $data:ty }]
        $name:ident $type:ident $type_vis:tt $self:ident $body:tt
    ) => {
        impl $type {
            $($attribute)*
            #[doc = $crate::__cyclic_default_doc!(
                ["Returns the data declared for this variant."] $($attribute)*
            )]
            #[inline]
            #[must_use]
            $vis const fn $method($self) -> $data $body
        }
    };
    ([{ attributes: $on:tt words: [$($word:tt)*] type: $data:ty }] $name:ident $($rest:tt)*) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_backticks!($($word)*),
            " is not a valid accessor name; write only a visibility and a name before the colon, \
             as in `pub(crate) bits: u8`"
        }
    };

    // Several accessors share one hidden method that returns the tuple. It is inlined into each
    // accessor, and the optimiser removes the unused elements.
    (
        [$({ attributes: $on:tt words: $words:tt type: $data:ty })*] $name:ident $type:ident $vis:tt
        $self:ident $body:tt
    ) => {
        impl $type {
            #[inline(always)]
            const fn __cyclic_data($self) -> ($($data),*) $body
        }
        $crate::__cyclic_accessor_methods! {
            each: [$({ attributes: $on words: $words type: $data })*]
            fields: [0 1 2 3 4 5 6 7 8 9 10 11]
            $name $type $vis
        }
    };
    (each: [] $($rest:tt)*) => {};
    (each: [$accessor:tt $($others:tt)*] fields: [$field:tt $($fields:tt)*] $($target:tt)*) => {
        $crate::__cyclic_accessor_methods! {
            [$accessor] $($target)* self { self.__cyclic_data().$field }
        }
        $crate::__cyclic_accessor_methods! { each: [$($others)*] fields: [$($fields)*] $($target)* }
    };
    (each: $others:tt fields: [] $name:ident $($target:tt)*) => {
        $crate::__cyclic_error! {
            $name: "at most 12 accessors are allowed; combine some values into a struct with one \
                    accessor"
        }
    };
}

/// Expands to the default doc comment for an item, or to an empty string if the item's attributes
/// already include one. An attribute that was forwarded as a `meta` fragment cannot be inspected,
/// and is assumed to be a doc comment.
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
