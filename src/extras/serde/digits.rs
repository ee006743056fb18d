//! Writes an integer as text, without an allocator.

use crate::support::text::whole_characters;

/// The length of the longest integer, which is `i128::MIN` with its sign.
const CAPACITY: usize = 40;

/// The text is at the end of `bytes`, since the last digit is found first.
pub struct Digits {
    bytes: [u8; CAPACITY],
    start: usize,
}

impl Digits {
    #[inline]
    pub fn new(is_negative: bool, mut magnitude: u128) -> Self {
        let (mut bytes, mut start) = ([b'-'; CAPACITY], CAPACITY);
        for byte in bytes.iter_mut().rev() {
            (*byte, magnitude, start) = (b'0' + (magnitude % 10) as u8, magnitude / 10, start - 1);
            if magnitude == 0 {
                break;
            }
        }
        Self { bytes, start: start - usize::from(is_negative) }
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        whole_characters(self.bytes.get(self.start..).unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::Digits;

    #[test]
    fn agrees_with_to_string() {
        for number in (-1_100..1_100).chain([i128::MIN, i128::MAX]) {
            assert_eq!(Digits::new(number < 0, number.unsigned_abs()).as_str(), number.to_string());
        }
        assert_eq!(Digits::new(false, u128::MAX).as_str(), u128::MAX.to_string());
    }
}
