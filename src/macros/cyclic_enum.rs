//! `cyclic_enum!`, and what sets it apart from `cyclic_order!`.

#[doc = include_str!("cyclic_enum.md")]
#[macro_export]
macro_rules! cyclic_enum {
    ($($enums:tt)*) => {
        $crate::__cyclic_read_headers! {
            tokens: [$($enums)*] then: __cyclic_read_enums call: [$($enums)*] on_mistake: split
        }
    };
}

/// Checks that each type in the call is an enum, and adds its `kind`.
///
/// The kind holds all that the later stages need to know about which macro was called:
///
/// - `declare`: the stage that declares the type, and what to pass to it;
/// - `enum`: the enum that has the variants;
/// - `wrapper` and `field`: the struct around that enum and its field, if there is one;
/// - `prelude`: items to put in scope for the generated code;
/// - `cast`: the keyword `as`, if a value of the type can be cast to its discriminant.
///
/// ```text
/// call: [#[derive(Clone, Copy)] pub enum Size: Display { Small, Large }]
/// types: [{
///     keyword: enum name: Size field: [] body: { Small, Large }
///     header: { attributes: [#[derive(Clone, Copy)]] vis: [pub] extras: [{ Display }] accessors: [] }
/// }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_enums {
    (call: $call:tt types: [{ keyword: enum name: $name:ident field: [] body: $body:tt header: $header:tt }]) => {
        $crate::__cyclic_read_body! {
            body: $body
            name: $name
            type: {
                declare: __cyclic_declare_enum { call: $call }
                header: $header
                kind: { enum: $name wrapper: [] field: [] prelude: {} cast: [as] }
            }
        }
    };
    (call: $call:tt types: [$other:tt]) => {
        $crate::__cyclic_wrong_item! {
            item: $other
            cure: "`cyclic_enum!` takes only enums, as in `enum Name { Variants }`"
        }
    };
    // The tokens of the call are of use only if they are those of a single enum. See `declare`.
    (call: $call:tt types: [$($type:tt)*]) => {
        $($crate::__cyclic_read_enums! { call: [] types: [$type] })*
    };
}
