//! Hashes, compares and cuts text. A `const fn` can neither slice text nor use `==` on it.

pub use self::in_bytes::loose_hash;

super::target::by_target! {
    small: pub use self::in_bytes::{loose_hash as hash, same};
    large: pub use self::in_blocks::{hash, same};
}

/// The longest prefix of `bytes` that is valid UTF-8.
#[inline]
pub const fn whole_characters(bytes: &[u8]) -> &str {
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(error) => whole_characters(bytes.split_at(error.valid_up_to()).0),
    }
}

#[inline]
#[must_use]
pub const fn without_raw_prefix(identifier: &str) -> &str {
    match identifier.as_bytes() {
        [b'r', b'#', keyword @ ..] => whole_characters(keyword),
        _ => identifier,
    }
}

/// Whether `text` is one of `texts`.
#[inline]
pub const fn is_among(text: &str, mut texts: &[&str]) -> bool {
    while let [first, rest @ ..] = texts {
        if same(first.as_bytes(), text.as_bytes()) {
            return true;
        }
        texts = rest;
    }
    false
}

/// The fast way to read text, for large targets: eight bytes from each end at a time.
///
/// A text of up to 16 bytes is read in one round. So for most names the processor has no loop exit
/// to mispredict, and rustc has few steps to interpret when it builds a table.
#[allow(dead_code, reason = "a small target uses none of it")]
mod in_blocks {
    /// An odd number whose bits look random: 2^64 divided by the golden ratio.
    const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

    #[inline]
    pub const fn hash(mut text: &[u8]) -> u32 {
        let mut hash = text.len() as u64;
        loop {
            let (front, back, middle) = peel(text);
            hash = (hash ^ front).wrapping_mul(SCATTER);
            hash = (hash ^ hash >> 32 ^ back).wrapping_mul(SCATTER);
            let [_, ..] = middle else { return (hash >> 32) as u32 };
            text = middle;
        }
    }

    #[inline]
    pub const fn same(mut one: &[u8], mut other: &[u8]) -> bool {
        if one.len() != other.len() {
            return false;
        }
        loop {
            let (ours, theirs) = (peel(one), peel(other));
            if ours.0 != theirs.0 || ours.1 != theirs.1 {
                return false;
            }
            let [_, ..] = ours.2 else { return true };
            (one, other) = (ours.2, theirs.2);
        }
    }

    /// Splits text into its first word, its last word and the bytes between them. In a short text the
    /// two words overlap. Two texts of the same length are equal if these three parts are.
    #[inline]
    #[expect(clippy::many_single_char_names, reason = "they are the bytes of a word")]
    const fn peel(text: &[u8]) -> (u64, u64, &[u8]) {
        match (text, text) {
            (&[a, b, c, d, e, f, g, h, ref rest @ ..], &[.., s, t, u, v, w, x, y, z]) => (
                u64::from_ne_bytes([a, b, c, d, e, f, g, h]),
                u64::from_ne_bytes([s, t, u, v, w, x, y, z]),
                if let [middle @ .., _, _, _, _, _, _, _, _] = rest { middle } else { &[] },
            ),
            (&[a, b, c, d, ..], &[.., w, x, y, z]) => (
                u32::from_ne_bytes([a, b, c, d]) as u64,
                u32::from_ne_bytes([w, x, y, z]) as u64,
                &[],
            ),
            (&[a, b, ..], &[.., z]) => (u16::from_ne_bytes([a, b]) as u64, z as u64, &[]),
            (&[a], _) => (a as u64, 0, &[]),
            _ => (0, 0, &[]),
        }
    }
}

/// The compact way to read text, for small targets: a byte at a time takes the least flash.
#[allow(dead_code, reason = "a large target uses only its hash")]
mod in_bytes {
    use crate::support::hash::SCATTER;

    /// A hash that ignores ASCII case, and the separators `_`, `-` and space.
    ///
    /// A small target has no other hash of text, so that one table serves every search there.
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "the product is meant to wrap")]
    pub const fn loose_hash(mut text: &[u8]) -> u32 {
        const CASE_BIT: u8 = b'a' ^ b'A';
        let mut hash = 0;
        while let &[byte, ref rest @ ..] = text {
            // rustc interprets this for each byte of each name, so it calls nothing, not even `wrapping_mul`.
            if !matches!(byte, b'_' | b'-' | b' ') {
                hash = ((hash ^ (byte | CASE_BIT) as u32) as u64 * SCATTER as u64) as u32;
            }
            text = rest;
        }
        hash
    }

    #[inline]
    pub const fn same(mut one: &[u8], mut other: &[u8]) -> bool {
        loop {
            match (one, other) {
                ([a, one_rest @ ..], [b, other_rest @ ..]) if *a == *b => {
                    (one, other) = (one_rest, other_rest);
                }
                _ => return one.is_empty() && other.is_empty(),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::vec::Vec;
    use std::{format, vec};

    use super::{in_blocks, in_bytes};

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
                    [in_blocks::same(one, other), in_bytes::same(one, other)],
                    [one == other; 2]
                );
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
            for hash in [in_blocks::hash, in_bytes::loose_hash] {
                let buckets: BTreeSet<_> = texts.iter().map(|text| hash(text) >> 23).collect();
                assert!(buckets.len() > 256, "{} buckets for {:?}", buckets.len(), texts[100]);
            }
        }
    }
}
