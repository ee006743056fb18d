//! Collects doc comments, for the extras that show them at run time.

/// Gives the `Docs` of one list of attributes, or those of the variant in `on`.
///
/// ```text
/// attributes: [#[doc = " Big."]]
/// on: variant details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_docs {
    (attributes: $attributes:tt) => {{
        let __cyclic_docs = &mut <__cyclic::Docs as __cyclic::default::Default>::default();
        $crate::__cyclic_unfold! { attributes: $attributes then: __cyclic_add_to_docs with: __cyclic_docs }
        __cyclic::mem::take(__cyclic_docs)
    }};
    (
        on: $on:ident
        details: {
            extras: $extras:tt kind: { enum: $enum:ident wrapper: $wrapper:tt field: [$($field:tt)?] $($kind:tt)* }
            vis: $vis:tt attributes: $on_type:tt
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] variant_attributes: [$($attributes:tt)*]
        }
    ) => {
        $crate::__cyclic_match!(
            on: ($on $(.$field)?) enum: $enum
            arms: [$($variant $gates ($crate::__cyclic_docs!(attributes: $attributes)))*]
            last: { _ => __cyclic::absent(), }
        )
    };
}

/// Gives a statement that adds one attribute to the `Docs` in `with`, if it has a bearing on them.
///
/// ```text
/// first: doc attribute: [doc = " Big."] with: docs
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_add_to_docs {
    (first: $first:tt attribute: [doc = $text:literal] with: $docs:ident) => {
        __cyclic::Docs::literal($docs, $text);
    };
    (first: $first:tt attribute: [doc = $text:expr] with: $docs:ident) => {
        __cyclic::Docs::computed($docs, $text);
    };
    (first: $first:tt attribute: [deprecated $($note:tt)*] with: $docs:ident) => {
        __cyclic::Docs::deprecated($docs);
    };
    (first: $first:tt attribute: [$(::)? $path:ident $($input:tt)*] with: $docs:ident) => {};
    (first: $first:tt attribute: [$($forwarded:tt)*] with: $docs:ident) => {
        __cyclic::Docs::forwarded($docs, __cyclic::stringify!($($forwarded)*));
    };
}
