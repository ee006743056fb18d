//! Hashing, comparing and cutting text in a `const fn`, where `==` and slicing are not to be had.

#[cfg(any(test, target_pointer_width = "64"))]
mod in_blocks;
#[cfg(any(test, not(target_pointer_width = "64")))]
mod in_bytes;

#[cfg(target_pointer_width = "64")]
pub use self::in_blocks::{hash, same};
#[cfg(not(target_pointer_width = "64"))]
pub use self::in_bytes::{hash, same};

/// The longest prefix of `bytes` that is UTF-8.
#[inline]
pub const fn whole_characters(bytes: &[u8]) -> &str {
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(error) => whole_characters(bytes.split_at(error.valid_up_to()).0),
    }
}

#[inline]
pub const fn without_raw_prefix(identifier: &str) -> &str {
    match identifier.as_bytes() {
        [b'r', b'#', keyword @ ..] => whole_characters(keyword),
        _ => identifier,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::vec::Vec;
    use std::{format, vec};

    use super::{in_blocks, in_bytes};

    /// Runs of one letter, of every length, and each with one byte changed.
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

    /// Tables use the high bits. Random ones would fill about 63% of as many buckets as texts.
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
            for hash in [in_blocks::hash, in_bytes::hash] {
                let buckets: BTreeSet<_> = texts.iter().map(|text| hash(text) >> 23).collect();
                assert!(buckets.len() > 256, "{} buckets for {:?}", buckets.len(), texts[100]);
            }
        }
    }
}
