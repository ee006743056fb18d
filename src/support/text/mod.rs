//! Hashes, compares and slices strings. A `const fn` cannot slice a `str` or compare it with `==`.

#[allow(dead_code, reason = "other targets use only its hash")]
mod by_byte;
#[allow(dead_code, reason = "a microcontroller uses none of it")]
mod by_word;

pub use self::by_byte::forgiving_hash;

super::target::by_target! {
    microcontroller: pub use self::by_byte::{Needle, forgiving_hash as hash, same};
    other: pub use self::by_word::{Needle, hash, same};
}

/// How two texts compare.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Same,
    SameButForCase,
    Different,
}

/// Returns the longest prefix of `bytes` that is valid UTF-8.
#[inline]
pub const fn utf8_prefix(bytes: &[u8]) -> &str {
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(error) => utf8_prefix(bytes.split_at(error.valid_up_to()).0),
    }
}

#[inline]
#[must_use]
pub const fn without_raw_prefix(identifier: &str) -> &str {
    match identifier.as_bytes() {
        [b'r', b'#', keyword @ ..] => utf8_prefix(keyword),
        _ => identifier,
    }
}

/// Returns true if `text` equals one of `texts`.
#[inline]
pub const fn is_one_of(text: &str, mut texts: &[&str]) -> bool {
    while let [first, rest @ ..] = texts {
        if same(first.as_bytes(), text.as_bytes()) {
            return true;
        }
        texts = rest;
    }
    false
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::vec::Vec;
    use std::{format, vec};

    use super::{Comparison, by_byte, by_word};

    /// "", "a", "aa" and so on, and each of those with one letter changed to `b`.
    fn near_misses() -> Vec<Vec<u8>> {
        let with_change =
            |len| (0..=len).map(move |at| (0..len).map(|i| b'a' + u8::from(i == at)).collect());
        (0..36).flat_map(with_change).collect()
    }

    #[test]
    fn same_is_equality() {
        let texts = near_misses();
        for one in &texts {
            for other in &texts {
                assert_eq!(
                    [by_word::same(one, other), by_byte::same(one, other)],
                    [one == other; 2]
                );
            }
        }
    }

    /// Each pair of bytes stands at the start, in the middle and at the end of a short text and of
    /// a long one.
    #[test]
    fn likeness_agrees_with_the_standard_library() {
        for (len, at) in [(1, 0), (3, 2), (7, 3), (16, 7), (16, 15), (17, 8), (40, 20)] {
            let with = |byte| {
                let mut text = vec![b'z'; len];
                text[at] = byte;
                text
            };
            for [one, other] in (0..=u16::MAX).map(u16::to_le_bytes) {
                let (one, other) = (with(one), with(other));
                let expected = match (one == other, one.eq_ignore_ascii_case(&other)) {
                    (true, _) => Comparison::Same,
                    (_, true) => Comparison::SameButForCase,
                    _ => Comparison::Different,
                };
                let (blocks, bytes) = (by_word::Needle::new(&one), by_byte::Needle::new(&one));
                assert_eq!([blocks.compare(&other), bytes.compare(&other)], [expected; 2]);
                if expected == Comparison::SameButForCase {
                    assert_eq!(
                        blocks.caseless_hash(),
                        by_word::Needle::new(&other).caseless_hash()
                    );
                    assert_eq!(bytes.caseless_hash(), by_byte::Needle::new(&other).caseless_hash());
                }
            }
        }
    }

    /// Tables use the high bits of a hash. If those were random, 512 texts would fill about 63% of
    /// 512 buckets.
    #[test]
    fn similar_texts_hash_far_apart() {
        let numbered = |template: &str| -> Vec<_> {
            (0..512)
                .map(|number| template.replace('#', &format!("{number}")).into_bytes())
                .collect()
        };
        let families = vec![
            near_misses()[..512].to_vec(),
            numbered("#"),
            numbered("Pin#"),
            numbered("#_with_a_suffix"),
            numbered("a_long_prefix_#_and_a_long_suffix"),
        ];
        for texts in families {
            let caseless = |text: &[u8]| by_word::Needle::new(text).caseless_hash();
            for hash in [by_word::hash, caseless, by_byte::forgiving_hash] {
                let buckets: BTreeSet<_> = texts.iter().map(|text| hash(text) >> 23).collect();
                assert!(buckets.len() > 256, "{} buckets for {:?}", buckets.len(), texts[100]);
            }
        }
    }
}
