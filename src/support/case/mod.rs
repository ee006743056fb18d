//! Rewrites an identifier in another case, such as `DarkBlue` as `dark-blue`.
//!
//! A new word starts in three places:
//!
//! - after an underscore (`HARD_LEFT`);
//! - at a capital that follows a small letter (`DarkBlue`);
//! - at the last of several capitals, if a small letter follows it (`HTTPServer`).
//!
//! Digits and bytes outside ASCII continue a word. The `r#` of a raw identifier is dropped.

#[cfg(test)]
mod tests;

use super::text::without_raw_prefix;

/// The difference between an ASCII letter in upper and in lower case.
const CASE_BIT: u8 = b'a' - b'A';

#[derive(Clone, Copy)]
enum Letter {
    Lower,
    Upper,
}

#[derive(Clone, Copy)]
enum Words {
    /// Underscores stay, and nothing is put between words.
    AsWritten,
    Joined,
    PartedBy(u8),
}

#[derive(Clone, Copy)]
pub struct Case {
    words: Words,
    first_of_name: Letter,
    first_of_word: Letter,
    rest: Letter,
}

/// What is known about a name before it is written.
pub struct Measure {
    pub len: usize,
    /// True if the name loses nothing of the identifier. That holds for `DarkBlue`, which has a
    /// capital at the start of each word and nowhere else, but not for `DARK_BLUE`. Two reversible
    /// identifiers never get the same name.
    pub reversible: bool,
}

impl Case {
    #[inline]
    pub const fn called(name: &str) -> Option<Self> {
        use Letter::{Lower, Upper};
        use Words::{AsWritten, Joined, PartedBy};

        let (words, first_of_name, first_of_word, rest) = match name.as_bytes() {
            b"lowercase" => (AsWritten, Lower, Lower, Lower),
            b"UPPERCASE" => (AsWritten, Upper, Upper, Upper),
            b"PascalCase" => (Joined, Upper, Upper, Lower),
            b"camelCase" => (Joined, Lower, Upper, Lower),
            b"snake_case" => (PartedBy(b'_'), Lower, Lower, Lower),
            b"SCREAMING_SNAKE_CASE" => (PartedBy(b'_'), Upper, Upper, Upper),
            b"kebab-case" => (PartedBy(b'-'), Lower, Lower, Lower),
            b"SCREAMING-KEBAB-CASE" => (PartedBy(b'-'), Upper, Upper, Upper),
            b"Title Case" => (PartedBy(b' '), Upper, Upper, Lower),
            b"Train-Case" => (PartedBy(b'-'), Upper, Upper, Lower),
            _ => return None,
        };
        Some(Self { words, first_of_name, first_of_word, rest })
    }

    /// Measures the name that [`write`](Self::write) would give.
    ///
    /// This repeats some of that function's logic on purpose. Every enum with `RenameAll` is
    /// measured, but its names are written only if a program uses them. That saves about 10% of the
    /// build time of an enum whose names are unused.
    #[inline]
    pub const fn measure(self, identifier: &str) -> Measure {
        let identifier = without_raw_prefix(identifier).as_bytes();
        let mut len = identifier.len();
        if let Words::AsWritten = self.words {
            return Measure { len, reversible: false };
        }

        let (mut unread, mut words, mut reversible) = (identifier, 0_usize, true);
        let (mut last_letter, mut in_word) = (None, false);
        while let &[byte, ref rest @ ..] = unread {
            unread = rest;
            match byte {
                b'a'..=b'z' if in_word => last_letter = Some(Letter::Lower),
                b'A'..=b'Z' => {
                    match (in_word, last_letter, rest) {
                        (false, ..)
                        | (_, Some(Letter::Lower), _)
                        | (_, Some(Letter::Upper), [b'a'..=b'z', ..]) => words += 1,
                        _ => reversible = false,
                    }
                    (last_letter, in_word) = (Some(Letter::Upper), true);
                }
                b'_' => (len, last_letter, in_word, reversible) = (len - 1, None, false, false),
                _ if in_word => {}
                _ => {
                    last_letter =
                        if byte.is_ascii_lowercase() { Some(Letter::Lower) } else { None };
                    (words, in_word, reversible) = (words + 1, true, false);
                }
            }
        }
        if let (Words::PartedBy(_), 1..) = (self.words, words) {
            len += words - 1;
        }
        Measure { len, reversible }
    }

    /// Writes `identifier` in this case into `text` at `start`, and returns where it ends.
    #[inline]
    pub const fn write(self, identifier: &str, text: &mut [u8], start: usize) -> usize {
        let identifier = without_raw_prefix(identifier).as_bytes();
        let has_words = !matches!(self.words, Words::AsWritten);
        let flip_small = if let Letter::Upper = self.rest { CASE_BIT } else { 0 };
        let (mut unread, mut end, mut last_letter, mut starts_word) =
            (identifier, start, None, true);

        while let &[mut byte, ref rest @ ..] = unread {
            unread = rest;
            match byte {
                b'A'..=b'Z' => {
                    if let (Some(Letter::Lower), _) | (Some(Letter::Upper), [b'a'..=b'z', ..]) =
                        (last_letter, rest)
                    {
                        starts_word = true;
                    }
                    last_letter = Some(Letter::Upper);
                }
                b'_' if has_words => {
                    (last_letter, starts_word) = (None, true);
                    continue;
                }
                b'a'..=b'z' => last_letter = Some(Letter::Lower),
                _ => {}
            }

            let mut letter = self.rest;
            if starts_word {
                starts_word = false;
                letter = if end == start { self.first_of_name } else { self.first_of_word };
                if let (Words::PartedBy(separator), true) = (self.words, end != start) {
                    text[end] = separator;
                    end += 1;
                }
            }
            if let (b'a'..=b'z', Letter::Upper) | (b'A'..=b'Z', Letter::Lower) = (byte, letter) {
                byte ^= CASE_BIT;
            }
            text[end] = byte;
            end += 1;

            // Most bytes are small letters inside a word. This short loop copies them, so that
            // rustc need not interpret the tests above for each one.
            while let &[small @ b'a'..=b'z', ref rest @ ..] = unread {
                text[end] = small ^ flip_small;
                end += 1;
                unread = rest;
                last_letter = Some(Letter::Lower);
            }
        }
        end
    }
}
