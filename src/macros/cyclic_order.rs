//! The macro `cyclic_order!`.

#[doc = include_str!("cyclic_order.md")]
#[macro_export]
macro_rules! cyclic_order {
    ($($newtypes:tt)*) => {
        $crate::__cyclic_read_headers! {
            split [$($newtypes)*] then: __cyclic_read_order call: [] syntax_error: []
        }
    };
}

/// Checks that each type in the macro call is a newtype, and creates its record. The record keeps
/// the field of the newtype as `wraps`.
///
/// ```text
/// call: [] { [struct Week(pub Weekday)] vis: [pub] body: { Sun, Mon } header: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_order {
    (
        call: []
        { [struct $name:ident($($field:tt)*)] vis: $vis:tt body: $body:tt header: $header:tt }
    ) => {
        $crate::__cyclic_read_variants! {
            fresh $body name: $name
            form: {
                order type: $name vis: $vis enum: __CyclicWrapped field: [0] parent: []
                wraps: [$($field)*]
            }
            header: $header
        }
    };
    (call: [] { [$keyword:ident $name:ident $($more:tt)*] $($rest:tt)* }) => {
        ::core::compile_error! {
            ::core::concat!(
                "`cyclic_order!` accepts only newtypes around an enum, as in \
                 `struct Name(Enum) { Variants }`; write ",
                $crate::__cyclic_backticks!($keyword $name), " in that form, or move it out of the \
                    macro"
            )
        }
    };
    (call: [] $($type:tt)*) => {
        $($crate::__cyclic_read_order! { call: [] $type })*
    };
}
