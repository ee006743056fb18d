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

/// Reads the visibility and the name of the kind, and starts its record. The form ends in `whole_vis`, the visibility
/// of the whole.
///
/// ```text
/// Screen as [pub(crate) ScreenKind] vis: [pub] body: { Home, Search(String) } header: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_kind {
    ($whole:ident as [$kind:ident] vis: [$vis:vis] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $whole as [$vis $kind] vis: [$vis] $($rest)* }
    };
    ($whole:ident as [forwarded($vis:vis) $kind:ident] $($rest:tt)*) => {
        $crate::__cyclic_read_kind! { $whole as [$vis $kind] $($rest)* }
    };
    ($whole:ident as [$vis:vis $kind:ident] vis: $whole_vis:tt body: $body:tt header: $header:tt) => {
        $crate::__cyclic_read_body! {
            fresh $body name: $whole
            form: { kind type: $kind vis: [$vis] enum: $kind field: [] whole: [$whole []] whole_vis: $whole_vis }
            header: $header
        }
    };
    ($whole:ident as [$vis:vis $($kind:ident $($more:tt)*)?] vis: $whole_vis:tt body: $body:tt header: $header:tt) => {
        $crate::__cyclic_error! {
            $whole: "after `as`, write only attributes, a visibility and the name of the kind, and then a colon \
                     before any extras, as in `as #[derive(PartialOrd)] pub(crate) Kind: Display`"
        }
        $($crate::__cyclic_read_kind! { $whole as [$kind] vis: $whole_vis body: $body header: $header })?
    };
}
