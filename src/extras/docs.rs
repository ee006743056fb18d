//! The doc comment of a type or a variant, for clap's help and for a JSON schema.

use alloc::vec::Vec;

/// What the attributes of one type or variant say. The macro passes each of them to a method here.
#[derive(Default)]
pub struct Docs {
    pub(super) pieces: Vec<Piece>,
    pub(super) is_deprecated: bool,
}

/// The text of one `doc` attribute. The derives of clap and schemars tell the two kinds apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Piece {
    /// From a doc comment, or from `#[doc = "text"]`.
    Literal(&'static str),
    /// From a macro, as in `#[doc = include_str!("text.md")]`.
    Computed(&'static str),
}

impl Docs {
    #[inline]
    pub fn literal(&mut self, text: &'static str) {
        self.pieces.push(Piece::Literal(text));
    }

    #[inline]
    pub fn computed(&mut self, text: &'static str) {
        self.pieces.push(Piece::Computed(text));
    }

    #[inline]
    pub fn deprecated(&mut self) {
        self.is_deprecated = true;
    }

    /// Reads the source of an attribute that another macro forwarded as a `meta` fragment. No pattern
    /// can look inside such a fragment, but `stringify!` can.
    #[inline]
    pub fn forwarded(&mut self, attribute: &'static str) {
        let (path, input) = attribute.split_once(['=', '(']).unwrap_or((attribute, ""));
        match (path.trim(), contents(input.trim())) {
            ("doc", Some(text)) => self.literal(text),
            ("deprecated", _) => self.deprecated(),
            _ => {}
        }
    }
}

/// What a string literal holds, unless it has escapes. A doc comment never has any, since rustc turns
/// it into a raw string.
#[inline]
fn contents(literal: &str) -> Option<&str> {
    let quoted = match literal.strip_prefix('r') {
        Some(raw) => raw.trim_matches('#'),
        None if literal.contains('\\') => return None,
        None => literal,
    };
    quoted.strip_prefix('"')?.strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::{Docs, Piece};

    #[test]
    fn a_forwarded_attribute_is_read_from_its_source() {
        for (attribute, text, is_deprecated) in [
            (r#"doc = r" a\b = (c)""#, Some(r" a\b = (c)"), false),
            ("doc =\nr#\" \"#1\"\"#", Some(r##" "#1""##), false),
            (r#"doc = "plain""#, Some("plain"), false),
            (r#"doc = "a\tb""#, None, false),
            (r#"doc = concat!("a")"#, None, false),
            (r#"doc(alias = "a")"#, None, false),
            (r#"must_use = "deprecated""#, None, false),
            ("deprecated", None, true),
            (r#"deprecated = "a""#, None, true),
            (r#"deprecated(note = "a")"#, None, true),
        ] {
            let mut docs = Docs::default();
            docs.forwarded(attribute);
            let read = (docs.pieces.pop(), docs.is_deprecated);
            assert_eq!(read, (text.map(Piece::Literal), is_deprecated), "{attribute}");
        }
    }
}
