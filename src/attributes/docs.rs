//! Collects doc comments, for clap's help and for JSON schemas.

use super::Attribute;
use super::text::Meta;

/// The doc comments of one type or variant, and whether it is deprecated.
#[derive(Default)]
pub struct Docs {
    /// Each element is an `Attribute::Doc` or an `Attribute::ComputedDoc`.
    pub pieces: alloc::vec::Vec<Attribute>,
    pub is_deprecated: bool,
}

impl Docs {
    #[inline]
    pub fn new(attributes: &[Attribute]) -> Self {
        let mut docs = Self::default();
        docs.add(attributes);
        docs
    }

    #[inline]
    fn add(&mut self, attributes: &[Attribute]) {
        for &attribute in attributes {
            match attribute {
                Attribute::Doc(_) | Attribute::ComputedDoc(_) => self.pieces.push(attribute),
                Attribute::Group(inner) => self.add(inner),
                Attribute::Source(source) => {
                    let item = Meta::at(source.as_bytes());
                    match (item.name, item.text()) {
                        ("doc", Some(text)) => self.pieces.push(Attribute::Doc(text)),
                        ("deprecated", _) => self.is_deprecated = true,
                        _ => {}
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Attribute, Docs};

    #[test]
    fn a_forwarded_attribute_is_read_from_its_source() {
        for (attribute, text, is_deprecated) in [
            (r#"doc = r" a\b = (c)""#, Some(r" a\b = (c)"), false),
            ("doc =\nr##\" \"#1\"\"##", Some(r##" "#1""##), false),
            (r#"doc = "plain""#, Some("plain"), false),
            (r#"doc = "a\tb""#, None, false),
            (r#"doc = concat!("a")"#, None, false),
            (r#"doc(alias = "a")"#, None, false),
            (r#"must_use = "deprecated""#, None, false),
            ("deprecated", None, true),
            (r#"deprecated = "a""#, None, true),
            (r#"deprecated(note = "a")"#, None, true),
        ] {
            let mut docs = Docs::new(&[Attribute::Source(attribute)]);
            let read = (docs.pieces.pop(), docs.is_deprecated);
            assert_eq!(read, (text.map(Attribute::Doc), is_deprecated), "{attribute}");
        }
    }
}
