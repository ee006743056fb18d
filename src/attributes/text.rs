//! Parses the source text of an attribute, as `stringify!` produces it.
//!
//! A macro pattern cannot look inside an attribute that was forwarded as a `meta` fragment.
//! `stringify!` still works on it, so all checks on attributes use the text.

use crate::support::text::{is_one_of, utf8_prefix};

/// A path and what follows it, such as `strum::Display`, `rename = "a"` or `serde(skip)`.
///
/// An item inside the parentheses of an attribute is called a key: `skip` is a key of `serde`.
#[derive(Clone, Copy)]
pub struct Meta<'a> {
    /// The first and the second-to-last segment of the path, or `None` if it has only one segment.
    parents: Option<[&'a str; 2]>,
    /// The last segment of the path. If the item starts with a string literal, this is its
    /// contents. If it starts with anything else, this is empty.
    pub name: &'a str,
    /// All the source after the path, which may include later items.
    pub rest: &'a [u8],
}

/// Selects keys by the last segment of their path.
#[derive(Clone, Copy)]
pub enum KeyFilter<'a> {
    /// A key with one of these names.
    OneOf(&'a [&'a str]),
    /// A key whose name is in none of these lists. `"x-"` in a list matches every name with that
    /// prefix.
    Except(&'a [&'a [&'a str]]),
    /// A key with this name, whose parentheses contain a key that matches the filter.
    Containing(&'a str, &'a KeyFilter<'a>),
    /// A key `name = "text"` whose text is none of these strings, or contains an escape.
    #[cfg(feature = "serde")]
    Unlike(&'a str, &'a [&'a str]),
    /// A key with one of these `names`, whose path is either a single word or comes from one of the
    /// `crates`. Both `serde::Serialize` and `rocket::serde::Serialize` count as coming from
    /// `serde`.
    From { crates: &'a [&'a str], names: &'a [&'a str] },
}

impl<'a> Meta<'a> {
    /// Parses the item at the start of `source`.
    #[inline]
    pub const fn at(mut source: &'a [u8]) -> Self {
        let mut parents = None;
        loop {
            while let [b':' | b' ' | b'\n', rest @ ..] = source {
                source = rest;
            }
            if let Some((Some(contents), rest)) = split_string(source) {
                return Self { parents, name: utf8_prefix(contents), rest };
            }
            let mut rest = source;
            while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 0x80.., more @ ..] = rest {
                rest = more;
            }
            let name = utf8_prefix(source.split_at(source.len() - rest.len()).0);
            source = rest.trim_ascii_start();
            let [b':', b':', ..] = source else { return Self { parents, name, rest: source } };
            parents = Some([if let Some([root, _]) = parents { root } else { name }, name]);
        }
    }

    /// Returns the first matching key in this item's parentheses. It does not search nested
    /// parentheses.
    #[inline]
    pub const fn key(self, keys: KeyFilter<'_>) -> Option<Self> {
        let mut inner = self.first_inside();
        while let Some(item) = inner {
            if item.is(keys) {
                break;
            }
            inner = item.next();
        }
        inner
    }

    /// Like [`key`](Self::key), but returns `None` unless this item is `path(..)`. It also looks
    /// inside a `cfg_attr`, assuming that the condition is true.
    #[inline]
    pub const fn find(self, path: &str, keys: KeyFilter<'_>) -> Option<Self> {
        let b"cfg_attr" = self.name.as_bytes() else {
            return if is_one_of(self.name, &[path]) { self.key(keys) } else { None };
        };
        let (mut inner, mut found) = (self.first_inside(), None);
        while let (Some(item), None) = (inner, found) {
            (inner, found) = (item.next(), item.find(path, keys));
        }
        found
    }

    /// Returns the contents of the string after `=`, or `None` if it contains an escape. A doc
    /// comment never does, because rustc turns it into a raw string.
    #[inline]
    pub const fn text(self) -> Option<&'a str> {
        let [b'=', value @ ..] = self.rest else { return None };
        match split_string(value.trim_ascii_start()) {
            Some((Some(contents), _)) => Some(utf8_prefix(contents)),
            _ => None,
        }
    }

    #[inline]
    const fn is(self, keys: KeyFilter<'_>) -> bool {
        match (keys, self.parents) {
            (KeyFilter::From { crates, .. }, Some([root, parent]))
                if !is_one_of(root, crates) && !is_one_of(parent, crates) =>
            {
                false
            }
            (KeyFilter::OneOf(names) | KeyFilter::From { names, .. }, _) => {
                is_one_of(self.name, names)
            }
            // An item whose name cannot be read also matches, but the empty item after a trailing
            // comma does not.
            (KeyFilter::Except([]), _) => {
                !matches!((self.name.as_bytes(), self.rest), ([], [] | [b')' | b']' | b'}', ..]))
            }
            (KeyFilter::Except([names, others @ ..]), _) => {
                let name =
                    if let [b'x', b'-', ..] = self.name.as_bytes() { "x-" } else { self.name };
                !is_one_of(name, names) && self.is(KeyFilter::Except(others))
            }
            #[cfg(feature = "serde")]
            (KeyFilter::Unlike(name, texts), _) => {
                is_one_of(self.name, &[name])
                    && !matches!(self.text(), Some(text) if is_one_of(text, texts))
            }
            (KeyFilter::Containing(name, keys), _) => {
                is_one_of(self.name, &[name]) && self.key(*keys).is_some()
            }
        }
    }

    #[inline]
    const fn first_inside(self) -> Option<Self> {
        if let [b'(' | b'[' | b'{', inside @ ..] = self.rest {
            Some(Self::at(inside))
        } else {
            None
        }
    }

    /// Returns the item after the next comma, or `None` at the end of the list.
    #[inline]
    const fn next(self) -> Option<Self> {
        let (mut unread, mut depth) = (self.rest, 0_usize);
        loop {
            match (unread, depth) {
                ([] | [b')' | b']' | b'}', ..], 0) | ([], _) => return None,
                ([b',', rest @ ..], 0) => return Some(Self::at(rest)),
                ([b'(' | b'[' | b'{', rest @ ..], _) => (unread, depth) = (rest, depth + 1),
                ([b')' | b']' | b'}', rest @ ..], _) => (unread, depth) = (rest, depth - 1),
                ([b'<', rest @ ..], 0) => unread = skip_generic_arguments(rest),
                ([b'"' | b'r', rest @ ..], _) => {
                    unread = if let Some((_, after)) = split_string(unread) { after } else { rest };
                }
                // A character literal, such as `'"'`, is skipped as a unit.
                (
                    [b'\'', b'\\', _, b'\'', rest @ ..]
                    | [b'\'', _, b'\'', rest @ ..]
                    | [_, rest @ ..],
                    _,
                ) => unread = rest,
            }
        }
    }
}

/// Returns what follows the closing `>`, given the source after a `<`. If that `<` turns out to be
/// an operator, nothing is skipped.
#[inline]
const fn skip_generic_arguments(source: &[u8]) -> &[u8] {
    let (mut unread, mut depth) = (source, 1_usize);
    while depth > 0 {
        (unread, depth) = match unread {
            [] | [b'=' | b'"', ..] => return source,
            [b'<', rest @ ..] => (rest, depth + 1),
            [b'>', rest @ ..] => (rest, depth - 1),
            [b'-', b'>', rest @ ..] | [_, rest @ ..] => (rest, depth),
        };
    }
    unread
}

/// If `source` starts with a string literal, returns its contents and the source after it. The
/// contents are `None` if they contain an escape.
#[inline]
const fn split_string(source: &[u8]) -> Option<(Option<&[u8]>, &[u8])> {
    let (is_raw, mut unread) =
        if let [b'r', rest @ ..] = source { (true, rest) } else { (false, source) };
    let (mut hashes, mut has_escape) = (0, false);
    while let [b'#', rest @ ..] = unread {
        (unread, hashes) = (rest, hashes + 1);
    }
    let [b'"', inside @ ..] = unread else { return None };
    // `closing` is the length of the closing delimiter seen so far: the quote and any `#` after it.
    let mut closing = 0;
    unread = inside;
    while closing <= hashes {
        (unread, closing) = match unread {
            [] => return None,
            [b'"', rest @ ..] => (rest, 1),
            [b'#', rest @ ..] if closing > 0 => (rest, closing + 1),
            [b'\\', _, rest @ ..] if !is_raw => {
                has_escape = true;
                (rest, 0)
            }
            [_, rest @ ..] => (rest, 0),
        };
    }
    let contents = inside.split_at(inside.len() - unread.len() - closing).0;
    Some((if has_escape { None } else { Some(contents) }, unread))
}

#[cfg(test)]
mod tests {
    use super::{KeyFilter, Meta};

    fn find<'a>(source: &'a str, path: &str, keys: KeyFilter<'_>) -> Option<&'a str> {
        Meta::at(source.as_bytes()).find(path, keys).map(|item| item.name)
    }

    #[test]
    fn a_key_is_a_whole_word_directly_inside_its_path() {
        for (source, is_found) in [
            ("serde(skip)", true),
            ("serde (bound(a = \"\\\")\"), skip,)", true),
            ("cfg_attr(all(feature = \"serde\"), other(a), serde(skip))", true),
            ("cfg_attr(a, cfg_attr(b,\nserde(skip)))", true),
            (r#"serde(message = r"C:\", skip)"#, true),
            (r###"serde(message = r##"a"#, b)"##, skip)"###, true),
            (r#"serde(a = '"', b = '\'', c = ')', d = [1, 2], skip)"#, true),
            ("serde(a = B<C<u8, u8>, fn() -> u8, u8>, skip)", true),
            ("serde(a = 1 << 2, skip)", true),
            ("serde(a = 1 < 2, skip, b = 3 > 2)", true),
            ("serde(a = B<u8, skip>)", false),
            ("serde(a = B::<fn() -> u8, C<u8>, skip>::new)", false),
            ("serde(skip_serializing)", false),
            ("serde(bound(skip))", false),
            ("serde(default = skip)", false),
            ("serde(rename = \"a, skip\")", false),
            (r##"serde(rename = r#"", skip"#)"##, false),
            ("other(serde(skip))", false),
            ("cfg_attr(a, serde(other), b(skip))", false),
            ("doc = r\"serde(skip)\"", false),
            ("", false),
        ] {
            assert_eq!(
                find(source, "serde", KeyFilter::OneOf(&["skip"])).is_some(),
                is_found,
                "{source}"
            );
        }
    }

    #[test]
    fn a_key_that_no_list_has_is_an_exception() {
        let unlisted = |source| find(source, "x", KeyFilter::Except(&[&["a"], &["b", "c"]]));
        assert_eq!(
            ["x(c(d), a = e,)", "x()", "x(a, größe, d)"].map(unlisted),
            [None, None, Some("größe")]
        );
    }

    #[test]
    fn a_string_may_be_a_key_and_an_unreadable_key_is_an_exception() {
        let keys = KeyFilter::Containing("extend", &KeyFilter::Except(&[&["x-", "title"]]));
        for (source, is_found) in [
            (r#"x(extend("x-order" = 1, "title" = "type",))"#, false),
            (r#"x(extend("x-order" = 1), extend("type" = 1))"#, true),
            (r#"x(extend("\x74ype" = 1))"#, true),
            (r#"x(other("type" = 1))"#, false),
        ] {
            assert_eq!(find(source, "x", keys).is_some(), is_found, "{source}");
        }
    }

    #[test]
    fn a_path_may_show_that_an_item_is_another_crates() {
        let keys = KeyFilter::From { crates: &["ours"], names: &["A"] };
        let sources =
            ["x(A)", "x(:: ours :: m :: A)", "x(theirs::A, m::ours::A)", "x(theirs::A, ours::B)"];
        assert_eq!(
            sources.map(|source| find(source, "x", keys).is_some()),
            [true, true, true, false]
        );
    }
}
