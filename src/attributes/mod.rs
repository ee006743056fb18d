//! The attributes of a type and its variants, as data for the extras that must read them.

pub mod conflicts;
#[cfg(any(feature = "clap", feature = "schemars"))]
pub(crate) mod docs;
pub(crate) mod text;

use self::text::{KeyFilter, Meta};

/// Writes the `Attributes` of a record, or as a slice, either its extras or one list of attributes.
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
        variants: $variants:tt gates: [$($gates:tt)*] attributes: [$($on_variant:tt)*] $($record:tt)*
    ) => {
        __cyclic::Attributes {
            on_type: $crate::__cyclic_attributes!($on_type),
            on_kind: $crate::__cyclic_attributes!($on_kind),
            on_variants: &[$($crate::__cyclic_gated!(
                gates: $gates cfg: [] allow: [] value: ($crate::__cyclic_attributes!($on_variant)) absent: (&[])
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
        $(, $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))? $(= $text:expr)?)* $(,)?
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

pub struct Attributes {
    pub on_type: &'static [Attribute],
    /// The attributes after `as`. Where there is a kind, `on_type` is that of the whole.
    pub on_kind: &'static [Attribute],
    /// The attributes of each variant, by `ordinal`. An absent variant has none.
    pub on_variants: &'static [&'static [Attribute]],
}

/// One attribute. The derives of clap and schemars tell the two kinds of doc apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attribute {
    /// The text of a doc comment, or of `#[doc = "text"]`.
    Doc(&'static str),
    /// The text from a macro, as in `#[doc = include_str!("text.md")]`.
    ComputedDoc(&'static str),
    /// What a `cfg_attr` holds, or nothing if its condition is off.
    Group(&'static [Self]),
    /// The source of any other attribute, and of any that was forwarded as a `meta` fragment.
    Source(&'static str),
}

/// The first of `keys` that stands in a `#[path(..)]` among the attributes.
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
    /// The first of `keys` that stands in a `#[path(..)]` on the type or on a variant.
    #[inline]
    pub const fn find(&self, path: &str, keys: KeyFilter<'_>) -> Option<Meta<'static>> {
        let (mut found, mut variants) = (find(self.on_type, path, keys), self.on_variants);
        while let (None, [attributes, rest @ ..]) = (found, variants) {
            (found, variants) = (find(attributes, path, keys), rest);
        }
        found
    }
}
