//! The method that gives each variant's `=> data`.

/// Gives the accessor if there is one, or an error if the variants are out of step with the header.
///
/// This expands in the user's scope, so that their data sees their names. It therefore cannot use
/// `__cyclic`.
///
/// ```text
/// accessor: [millilitres: u32] data: [[500] [250]] name: Size vis: [pub]
/// kind: { enum: Size wrapper: [] field: [] prelude: {} cast: [as] } variants: [Large Small] gates: [[] []]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_accessor {
    (accessor: [] data: [$([])*] $($rest:tt)*) => {};
    (
        accessor: [$accessor:ident: $type:ty] data: [$([$data:expr])*] name: $name:ident vis: $vis:tt
        kind: { enum: $enum:ident wrapper: $wrapper:tt field: [$($field:tt)?] $($kind:tt)* }
        variants: [$($variant:ident)*] gates: [$($gates:tt)*]
    ) => {
        $crate::__cyclic_write_accessor! {
            accessor: [$accessor: $type] self: self
            body: {
                // The last arm never runs. The `match` for the links reports a variant that is left
                // out, and this keeps it from being reported twice.
                $crate::__cyclic_match!(
                    on: (self $(.$field)?) enum: $enum arms: [$($variant $gates ($data))*]
                    last: { _ => $crate::__private::absent(), }
                )
            }
            name: $name vis: $vis
        }
    };
    (accessor: [$accessor:ident: $type:ty] self: $self:ident body: $body:tt name: $name:ident vis: [$vis:vis]) => {
        impl $name {
            /// The data declared for this variant.
            #[inline]
            #[must_use]
            $vis const fn $accessor($self) -> $type $body
        }
    };

    // After a syntax error, `salvage` passes that error in place of the data, or `unknown` in place of
    // the accessor.
    (accessor: [$accessor:ident: $type:ty] data: { $($error:tt)* } name: $name:ident vis: $vis:tt $($rest:tt)*) => {
        $crate::__cyclic_write_accessor! {
            accessor: [$accessor: $type] self: self body: { $($error)* } name: $name vis: $vis
        }
    };
    (accessor: [] data: { $($error:tt)* } $($rest:tt)*) => {};
    (accessor: unknown $($rest:tt)*) => {};

    (
        accessor: [] data: [$($data:tt)*] name: $name:ident vis: $vis:tt kind: $kind:tt
        variants: [$($variant:ident)*] gates: $gates:tt
    ) => {
        $crate::__cyclic_error! {
            $name: "there is `=> data` on", $($crate::__cyclic_list_if!(has_data: true data: $data variant: $variant),)*
            " but no accessor to read it; write `-> accessor: Type` before the opening brace, \
             as in `-> title: &'static str`"
        }
    };
    (
        accessor: [$accessor:ident: $type:ty] data: [$($data:tt)*] name: $name:ident vis: $vis:tt kind: $kind:tt
        variants: [$($variant:ident)*] gates: $gates:tt
    ) => {
        $crate::__cyclic_write_accessor! {
            accessor: [$accessor: $type] self: self
            body: {
                $crate::__cyclic_error! {
                    $name: "there is no `=> data` on",
                    $($crate::__cyclic_list_if!(has_data: false data: $data variant: $variant),)*
                    " but ", $crate::__cyclic_code!($accessor),
                    " needs a value for every variant; end each with `=> value`"
                }
            }
            name: $name vis: $vis
        }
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
