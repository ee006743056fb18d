//! Makes the attributes of a type and its variants available to `const fn`s.
//!
//! A macro collects the attributes as strings, and `text.rs` searches those strings. `docs.rs`
//! extracts doc comments for clap and schemars. `conflicts/` checks for attributes and derives of
//! other crates that would disagree with an extra.

pub mod conflicts;
#[cfg(any(feature = "clap", feature = "schemars"))]
pub(crate) mod docs;
pub(crate) mod text;

use self::text::{KeyFilter, Meta};

/// Given the record, generates its [`Attributes`]. Given a list of attributes, generates a slice of
/// [`Attribute`].
///
/// ```text
/// [#[doc = " Big."] #[cfg_attr(unix, deprecated)]]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_attributes {
    (
        name: $name:ident form: $form:tt
        header: { extras: $extras:tt attributes: $on_type:tt on_kind: $on_kind:tt $($header:tt)* }
        variants: $variants:tt gates: [$($gates:tt)*] attributes: [$($on_variant:tt)*]
        $($record:tt)*
    ) => {
        __cyclic::Attributes {
            on_type: $crate::__cyclic_attributes!($on_type),
            on_kind: $crate::__cyclic_attributes!($on_kind),
            on_variants: &[$($crate::__cyclic_gated!(
                gates: $gates cfg: [] allow: [] value: ($crate::__cyclic_attributes!($on_variant))
                absent: (&[])
            )),*],
        }
    };
    ([$(#[$($attribute:tt)*])*]) => {
        &[$($crate::__cyclic_attributes!(#[$($attribute)*])),*]
    };

    (#[doc = $text:literal]) => {
        __cyclic::Attribute::Doc($text)
    };
    (#[doc = $text:expr]) => {
        __cyclic::Attribute::ComputedDoc($text)
    };
    (#[cfg_attr(
        $key:tt $(= $value:tt)? $(($($list:tt)*))?
        $(, $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))? $(= $text:expr)?)*
        $(,)?
    )]) => {
        __cyclic::Attribute::Group(&[
            #[allow(clippy::cfg_not_test)]
            #[cfg($key $(= $value)? $(($($list)*))?)]
            __cyclic::Attribute::Group($crate::__cyclic_attributes!(
                [$(#[$first $($word)? $(:: $segment)* $(($($input)*))? $(= $text)?])*]
            )),
        ])
    };
    (#[$($source:tt)*]) => {
        __cyclic::Attribute::Source(::core::stringify!($($source)*))
    };
}

/// All attributes in one declaration.
pub struct Attributes {
    pub on_type: &'static [Attribute],
    /// The attributes after `as`. If there is a kind, `on_type` holds the attributes of its parent.
    pub on_kind: &'static [Attribute],
    /// The attributes of each variant, by ordinal. The list is empty if `#[cfg]` removes the
    /// variant.
    pub on_variants: &'static [&'static [Attribute]],
}

/// One attribute. There are two variants for docs because the derives of clap and schemars treat
/// them differently.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attribute {
    /// The text of a doc comment, or of `#[doc = "text"]`.
    Doc(&'static str),
    /// The text from a macro, as in `#[doc = include_str!("text.md")]`.
    ComputedDoc(&'static str),
    /// The attributes inside a `cfg_attr`. The list is empty if the condition is false.
    Group(&'static [Self]),
    /// The source text of any other attribute, or of an attribute forwarded as a `meta` fragment.
    Source(&'static str),
}

/// Searches the attributes of the form `#[path(..)]`, and returns the first key that matches
/// `keys`.
#[inline]
pub const fn find(
    mut attributes: &[Attribute],
    path: &str,
    keys: KeyFilter<'_>,
) -> Option<Meta<'static>> {
    let mut found = None;
    while let (None, [attribute, rest @ ..]) = (found, attributes) {
        found = match *attribute {
            Attribute::Group(inner) => find(inner, path, keys),
            Attribute::Source(source) => Meta::at(source.as_bytes()).find(path, keys),
            Attribute::Doc(_) | Attribute::ComputedDoc(_) => None,
        };
        attributes = rest;
    }
    found
}

/// Returns the first derive that has one of these names and may come from serde or schemars.
/// Other crates, such as rkyv, have derives of the same names.
#[cfg(any(feature = "schemars", feature = "serde"))]
#[inline]
pub const fn serde_derive(attributes: &[Attribute], names: &[&str]) -> Option<Meta<'static>> {
    let crates = &[
        "serde",
        "serde_derive",
        "serde_repr",
        "schemars",
        "schemars_derive",
        "crate",
        "self",
        "super",
    ];
    find(attributes, "derive", KeyFilter::From { crates, names })
}

impl Attributes {
    /// Like [`find`], but searches the attributes of the type and of all variants.
    #[inline]
    #[must_use]
    pub const fn find(&self, path: &str, keys: KeyFilter<'_>) -> Option<Meta<'static>> {
        let (mut found, mut variants) = (find(self.on_type, path, keys), self.on_variants);
        while let (None, [attributes, rest @ ..]) = (found, variants) {
            (found, variants) = (find(attributes, path, keys), rest);
        }
        found
    }
}
