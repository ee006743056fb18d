//! The method that gives each variant's `=> data`.

/// Takes `accessor: Type`, if given, and a `Variant [gates] [data]` for each variant. Gives the
/// method, or an error that names the variants out of step with the header.
///
/// This expands in the user's scope, for the sake of their data, and so cannot use `__cyclic`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_accessor {
    (accessor: [] variants: [$($variant:ident $gates:tt [])*] $($context:tt)*) => {};
    (
        accessor: [$accessor:ident: $type:ty] variants: [$($variant:ident $gates:tt [$data:expr])*]
        name: $name:ident vis: $vis:vis, wraps: $wraps:tt
    ) => {
        impl $name {
            /// The data declared for this variant.
            #[inline]
            #[must_use]
            $vis const fn $accessor(self) -> $type {
                $crate::__cyclic_match!(self $name $wraps [$($variant $gates ($data))*])
            }
        }
    };

    (
        accessor: [] variants: [$($variant:ident $gates:tt $data:tt)*]
        name: $name:ident $($context:tt)*
    ) => {
        $crate::__cyclic_error! {
            $name: "there is `=> data` on", $($crate::__cyclic_if_data!($variant $data true),)*
            " but no accessor to read it; write `-> accessor: Type` before the opening brace, \
             as in `-> title: &'static str`"
        }
    };
    (
        accessor: [$accessor:ident: $type:ty] variants: [$($variant:ident $gates:tt $data:tt)*]
        name: $name:ident $($context:tt)*
    ) => {
        $crate::__cyclic_error! {
            $name: "there is no `=> data` on", $($crate::__cyclic_if_data!($variant $data false),)*
            " but ", $crate::__cyclic_code!($accessor),
            " needs a value for every variant; end each with `=> value`"
        }
    };
}

/// Takes a variant, its data, and whether to list variants with data or without. Gives its entry in
/// that list, which may be empty.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_data {
    ($variant:ident [] true) => {
        ""
    };
    ($variant:ident [$data:expr] false) => {
        ""
    };
    ($variant:ident $data:tt $wanted:tt) => {
        $crate::__private::concat!(" ", $crate::__cyclic_code!($variant), ",")
    };
}
