//! The compact way to read text, for small targets: a byte at a time takes the least flash.

use crate::support::hash::mix;

#[inline]
pub const fn hash(mut text: &[u8]) -> u32 {
    let mut hash = 0;
    while let [byte, rest @ ..] = text {
        hash = mix(hash, *byte as u32);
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
