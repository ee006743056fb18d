//! Reads the source text of an attribute or an extra, as `stringify!` gives it.
//!
//! No pattern of a macro can look inside an attribute that another macro has forwarded as a `meta`
//! fragment. Its text can still be read, so the checks on attributes all go by text.

use super::text::{is_among, whole_characters};

/// Splits off the word at the start of `source`, which may be empty.
#[inline]
pub const fn first_word(source: &[u8]) -> (&str, &[u8]) {
    let mut rest = source;
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_', further @ ..] = rest {
        rest = further;
    }
    (whole_characters(source.split_at(source.len() - rest.len()).0), rest)
}

/// The first of `keys` that stands directly inside `path(..)`, as `skip` does in `serde(skip)`.
///
/// `path(..)` must be all of `source`, or stand inside a `cfg_attr`, which is then taken to be on.
#[inline]
pub const fn find_key<'a>(source: &'a str, path: &str, keys: &[&str]) -> Option<&'a str> {
    let mut unread = source.as_bytes();
    if !is_among(first_word(unread).0, &[path, "cfg_attr"]) {
        return None;
    }
    let (mut last_word, mut depth, mut depth_of_keys) = ("", 0, None);
    while let [byte, rest @ ..] = unread {
        let (word, after_word) = first_word(unread);
        unread = if word.is_empty() { rest } else { after_word };
        match (byte, depth_of_keys) {
            (b'"', _) => unread = after_string(rest),
            (b'(', None) if is_among(last_word, &[path]) => {
                depth += 1;
                depth_of_keys = Some(depth);
            }
            (b'(', _) => depth += 1,
            (b')', Some(ended)) if ended == depth => (depth, depth_of_keys) = (depth - 1, None),
            (b')', _) => depth -= 1,
            _ if word.is_empty() => {}
            (_, Some(wanted)) if wanted == depth && is_among(word, keys) => return Some(word),
            _ => last_word = word,
        }
    }
    None
}

/// What follows a string literal, given what follows its opening quote.
#[inline]
const fn after_string(mut unread: &[u8]) -> &[u8] {
    loop {
        match unread {
            [b'"', rest @ ..] | rest @ [] => return rest,
            [b'\\', _, rest @ ..] | [_, rest @ ..] => unread = rest,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::find_key;

    #[test]
    fn a_key_is_a_whole_word_directly_inside_its_path() {
        for (source, is_found) in [
            ("serde(skip)", true),
            ("serde (bound(a = \"\\\")\"), skip,)", true),
            ("cfg_attr(all(feature = \"serde\"), other(a), serde(skip))", true),
            ("serde(skip_serializing)", false),
            ("serde(bound(skip))", false),
            ("serde(rename = \"a, skip\")", false),
            ("other(serde(skip))", false),
            ("cfg_attr(a, serde(other), b(skip))", false),
            ("doc = r\"serde(skip)\"", false),
            ("", false),
        ] {
            assert_eq!(find_key(source, "serde", &["skip"]).is_some(), is_found, "{source}");
        }
    }
}
