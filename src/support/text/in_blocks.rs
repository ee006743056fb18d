//! The fast way to read text, for large targets: eight bytes from each end at a time.
//!
//! A text of up to 16 bytes is read in one round. So for most names the processor has no loop exit
//! to mispredict, and rustc has few steps to interpret when it builds a table.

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
        (&[a, b, c, d, ..], &[.., w, x, y, z]) => {
            (u32::from_ne_bytes([a, b, c, d]) as u64, u32::from_ne_bytes([w, x, y, z]) as u64, &[])
        }
        (&[a, b, ..], &[.., z]) => (u16::from_ne_bytes([a, b]) as u64, z as u64, &[]),
        (&[a], _) => (a as u64, 0, &[]),
        _ => (0, 0, &[]),
    }
}
