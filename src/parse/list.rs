//! Splits the string form of a set into items, and splits an item such as `Mon-Fri` into two names.
//!
//! `str::split` and `str::find` would make firmware link the panic handler, so this file scans the
//! bytes itself.

use core::ops::Range;

/// The maximum number of places at which one item is split. Both halves are parsed for each split,
/// so without a limit the time would be quadratic in the item's length.
pub const MAX_SPLITS: usize = 16;

/// The characters other than the comma that separate items. A character is disabled by replacing it
/// with a comma.
#[derive(Clone, Copy)]
pub struct Separators([u8; 4]);

impl Separators {
    /// Returns `;`, `|` and the line breaks, except for any that occurs in one of the names.
    #[inline]
    pub const fn not_in(mut names: &[&str]) -> Self {
        let mut separators = *b";|\n\r";
        while let [name, others @ ..] = names {
            let mut unread = name.as_bytes();
            while let [byte, rest @ ..] = unread {
                match byte {
                    b';' => separators[0] = b',',
                    b'|' => separators[1] = b',',
                    b'\n' => separators[2] = b',',
                    b'\r' => separators[3] = b',',
                    _ => {}
                }
                unread = rest;
            }
            names = others;
        }
        Self(separators)
    }

    #[inline]
    fn contains(self, byte: u8) -> bool {
        let [a, b, c, d] = self.0;
        byte == b',' || byte == a || byte == b || byte == c || byte == d
    }
}

/// What may appear between two names in one item, such as the `..` in `Mon..Fri`.
#[derive(Clone, Copy)]
pub enum Infix {
    Dots,
    DotsAndEquals,
    Dash,
    Space,
}

/// The text between two separators, without ASCII white space around it.
pub struct Item<'a> {
    pub text: &'a str,
    /// The byte offsets at which an infix may start. This range is empty for most names.
    infixes: Range<usize>,
}

impl<'a> Item<'a> {
    /// Removes the next non-empty item from the start of `unread`, and returns it.
    #[inline]
    pub fn take(unread: &mut &'a str, separators: Separators) -> Option<Self> {
        loop {
            let text = unread.trim_ascii_start();
            let (mut len, mut infixes) = (0, text.len()..0);
            while let Some(&byte) = text.as_bytes().get(len) {
                // One comparison skips all the letters.
                if !matches!(byte, b'A'..=b'z') {
                    if separators.contains(byte) {
                        break;
                    } else if byte <= b'.' || byte == 0xE2 {
                        // This may be white space, `-`, `.` or the first byte of another dash.
                        infixes = infixes.start.min(len)..len + 1;
                    }
                }
                len += 1;
            }
            *unread = text.get(len + 1..).unwrap_or("");
            if len > 0 {
                let text = text.get(..len)?;
                return Some(Self {
                    text: if infixes.is_empty() { text } else { text.trim_ascii_end() },
                    infixes,
                });
            } else if unread.is_empty() {
                return None;
            }
        }
    }

    /// Treats all of `text` as one item.
    #[inline]
    pub fn whole(text: &'a str) -> Self {
        Self { text, infixes: 0..text.len() }
    }

    #[inline]
    pub fn may_have_infix(&self) -> bool {
        !self.infixes.is_empty()
    }

    /// Returns the texts before and after each occurrence of `infix`, without ASCII white space.
    #[inline]
    pub fn splits(&self, infix: Infix) -> impl Iterator<Item = (&'a str, &'a str)> {
        let text = self.text;
        self.infixes.clone().filter_map(move |offset| {
            let len = match (infix, text.as_bytes().get(offset..)?) {
                (Infix::Dots, [b'.', b'.', ..]) => 2,
                // The dashes are U+2010 to U+2014, and the minus sign U+2212.
                (Infix::DotsAndEquals, [b'.', b'.', b'=', ..])
                | (Infix::Dash, [0xE2, 0x80, 0x90..=0x94, ..] | [0xE2, 0x88, 0x92, ..]) => 3,
                // For `Space`, the pattern matches only the last of several spaces in a row.
                (Infix::Dash, [b'-', ..])
                | (Infix::Space, [b'\t'..=b'\r' | b' ', b'!'..=u8::MAX, ..]) => 1,
                _ => return None,
            };
            let (before, after) = (text.get(..offset)?, text.get(offset + len..)?);
            Some((before.trim_ascii_end(), after.trim_ascii_start()))
        })
    }
}
