//! The macro `cyclic_enum!`.

#[doc = include_str!("cyclic_enum.md")]
#[macro_export]
macro_rules! cyclic_enum {
    ($($enums:tt)*) => {
        $crate::__cyclic_read_headers! {
            split [$($enums)*] then: __cyclic_read_enum call: [$($enums)*] syntax_error: []
        }
    };
}

/// Checks that each type in the macro call is an enum, and creates its record.
///
/// If the call contains just one enum, `call` holds all of its tokens. `declare/plain_enum.rs` uses
/// them to declare the enum from the user's own tokens.
///
/// ```text
/// call: [pub enum Size: Display { Small, Large }]
/// { [enum Size] vis: [pub] body: { Small, Large } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_enum {
    (call: $call:tt { [enum $name:ident] vis: $vis:tt body: $body:tt header: $header:tt }) => {
        $crate::__cyclic_read_variants! {
            fresh $body name: $name
            form: { enum type: $name vis: $vis enum: $name field: [] parent: [] call: $call }
            header: $header
        }
    };
    (call: $call:tt { [enum $parent:ident as $($words:tt)+] $($rest:tt)* }) => {
        $crate::__cyclic_read_kind! { $parent as [$($words)+] $($rest)* }
    };
    (call: $call:tt { [$keyword:ident $name:ident $($more:tt)*] $($rest:tt)* }) => {
        ::core::compile_error! {
            ::core::concat!(
                "`cyclic_enum!` accepts only enums, as in `enum Name { Variants }`; write ",
                $crate::__cyclic_backticks!($keyword $name), " in that form, or move it out of the \
                    macro"
            )
        }
    };
    // There are several types. Each is read separately, with an empty `call`.
    (call: $call:tt $($type:tt)*) => {
        $($crate::__cyclic_read_enum! { call: [] $type })*
    };
}

/// Reads the visibility and the name after `as`, and creates the record for the kind.
///
/// A kind without a visibility gets the visibility of its parent, which the record keeps as
/// `parent_vis`.
///
/// ```text
/// Screen as [pub(crate) ScreenKind] vis: [pub] body: { Home, Search(String) } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_kind {
    ($parent:ident as [$kind:ident] vis: [$vis:vis] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $parent as [$vis $kind] vis: [$vis] $($rest)* }
    };
    ($parent:ident as [forwarded($vis:vis) $kind:ident] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $parent as [$vis $kind] $($rest)* }
    };
    (
        $parent:ident as [$vis:vis $kind:ident] vis: $parent_vis:tt body: $body:tt
        header: $header:tt
    ) => {
        $crate::__cyclic_read_variants! {
            fresh $body name: $parent
            form: {
                kind type: $kind vis: [$vis] enum: $kind field: [] parent: [$parent []]
                parent_vis: $parent_vis
            }
            header: $header
        }
    };
    (
        $parent:ident as [$vis:vis $($kind:ident $($more:tt)*)?] vis: $parent_vis:tt body: $body:tt
        header: $header:tt
    ) => {
        $crate::__cyclic_error! {
            $parent: "expected attributes, a visibility and the name of the kind after `as`, and a \
                      colon before any extras, as in `as #[derive(PartialOrd)] pub(crate) Kind: \
                      Display`"
        }
        $($crate::__cyclic_read_kind! {
            $parent as [$kind] vis: $parent_vis body: $body header: $header
        })?
    };
}
