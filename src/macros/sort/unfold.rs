//! Goes through a list of attributes, those inside a `cfg_attr` included.

/// Calls `then` on each attribute, to give statements. Those for the attributes in a `cfg_attr` stand
/// under its condition.
///
/// `then` gets the first token apart from the whole, so that it can match an attribute by name and
/// still have the token that the user typed.
///
/// ```text
/// attributes: [#[doc = " Big."] #[cfg_attr(unix, deprecated)]] then: __cyclic_add_to_docs with: docs
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_unfold {
    (attributes: [$(#[$first:tt $($rest:tt)*])*] then: $then:ident with: $with:tt) => {
        $($crate::__cyclic_unfold! { first: $first attribute: [$first $($rest)*] then: $then with: $with })*
    };
    (
        first: $cfg_attr:tt
        attribute: [cfg_attr(
            $key:tt $(= $value:tt)? $(($($list:tt)*))?
            $(, $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))? $(= $text:expr)?)* $(,)?
        )]
        then: $then:ident with: $with:tt
    ) => {
        #[cfg($key $(= $value)? $(($($list)*))?)]
        $crate::__cyclic_unfold! {
            attributes: [$(#[$first $($word)? $(:: $segment)* $(($($input)*))? $(= $text)?])*]
            then: $then with: $with
        }
    };
    (first: $first:tt attribute: $attribute:tt then: $then:ident with: $with:tt) => {
        $crate::$then! { first: $first attribute: $attribute with: $with }
    };
}
