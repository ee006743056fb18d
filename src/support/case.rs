//! Rewrites an identifier in another case, such as `DarkBlue` as `dark-blue`.
//!
//! A new word starts in three places:
//!
//! - after an underscore (`HARD_LEFT`);
//! - at an uppercase letter that follows a lowercase one (`DarkBlue`);
//! - at the last of several uppercase letters, if a lowercase letter follows it (`HTTPServer`).
//!
//! Digits and bytes outside ASCII continue a word. The `r#` of a raw identifier is dropped.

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
    SeparatedBy(u8),
}

#[derive(Clone, Copy)]
pub struct Case {
    words: Words,
    first_of_name: Letter,
    first_of_word: Letter,
    rest: Letter,
}

/// The result of [`Case::write`].
pub struct Written {
    /// The offset at which the name ends.
    pub end: usize,
    /// True if the identifier could be recovered from the name. That holds for `DarkBlue`, which
    /// has an uppercase letter at the start of each word and nowhere else. It does not hold for
    /// `DARK_BLUE`. Two reversible identifiers never get the same name.
    pub is_reversible: bool,
}

impl Case {
    #[inline]
    pub const fn from_name(name: &str) -> Option<Self> {
        use Letter::{Lower, Upper};
        use Words::{AsWritten, Joined, SeparatedBy};

        let (words, first_of_name, first_of_word, rest) = match name.as_bytes() {
            b"lowercase" => (AsWritten, Lower, Lower, Lower),
            b"UPPERCASE" => (AsWritten, Upper, Upper, Upper),
            b"PascalCase" => (Joined, Upper, Upper, Lower),
            b"camelCase" => (Joined, Lower, Upper, Lower),
            b"snake_case" => (SeparatedBy(b'_'), Lower, Lower, Lower),
            b"SCREAMING_SNAKE_CASE" => (SeparatedBy(b'_'), Upper, Upper, Upper),
            b"kebab-case" => (SeparatedBy(b'-'), Lower, Lower, Lower),
            b"SCREAMING-KEBAB-CASE" => (SeparatedBy(b'-'), Upper, Upper, Upper),
            b"Title Case" => (SeparatedBy(b' '), Upper, Upper, Lower),
            b"Train-Case" => (SeparatedBy(b'-'), Upper, Upper, Lower),
            _ => return None,
        };
        Some(Self { words, first_of_name, first_of_word, rest })
    }

    /// Writes `identifier` in this case to `text`, starting at the offset `start`. If `text` is
    /// empty, this only computes the length.
    #[inline]
    pub const fn write(self, identifier: &str, text: &mut [u8], start: usize) -> Written {
        let (has_words, is_writing) = (!matches!(self.words, Words::AsWritten), !text.is_empty());
        let flip_small = if let Letter::Upper = self.rest { CASE_BIT } else { 0 };
        let mut unread = without_raw_prefix(identifier).as_bytes();
        let (mut end, mut is_reversible) = (start, has_words);
        let (mut last_letter, mut starts_word) = (None, true);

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
                    (last_letter, starts_word, is_reversible) = (None, true, false);
                    continue;
                }
                b'a'..=b'z' => last_letter = Some(Letter::Lower),
                _ => {}
            }
            is_reversible &= starts_word == byte.is_ascii_uppercase();

            let mut letter = self.rest;
            if starts_word {
                starts_word = false;
                letter = if end == start { self.first_of_name } else { self.first_of_word };
                if let (Words::SeparatedBy(separator), true) = (self.words, end != start) {
                    if is_writing {
                        text[end] = separator;
                    }
                    end += 1;
                }
            }
            if is_writing {
                if let (b'a'..=b'z', Letter::Upper) | (b'A'..=b'Z', Letter::Lower) = (byte, letter)
                {
                    byte ^= CASE_BIT;
                }
                text[end] = byte;
            }
            end += 1;

            // Most bytes are lowercase letters inside a word. This short loop copies them, so that
            // rustc does not have to interpret all the conditions above for each one.
            while let &[small @ b'a'..=b'z', ref rest @ ..] = unread {
                if is_writing {
                    text[end] = small ^ flip_small;
                }
                (end, unread, last_letter) = (end + 1, rest, Some(Letter::Lower));
            }
        }
        Written { end, is_reversible }
    }
}

/// Checks every short identifier against the `heck` crate.
#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::string::String;
    use std::vec::Vec;
    use std::{format, vec};

    use heck::{
        ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase,
        ToTitleCase, ToTrainCase, ToUpperCamelCase,
    };

    use super::Case;

    /// Also checks that measuring gives exactly the length that writing needs.
    fn rename(identifier: &str, case: &str) -> String {
        let case = Case::from_name(case).unwrap();
        let mut text = vec![0; case.write(identifier, &mut [], 0).end];
        assert_eq!(case.write(identifier, &mut text, 0).end, text.len());
        String::from_utf8(text).unwrap()
    }

    /// Every string of 1 to 7 characters, with a character of each kind that matters.
    fn identifiers() -> impl Iterator<Item = String> {
        let longer = |shorter: &Vec<String>| {
            let extend = |start| ['a', 'Z', '7', '_'].map(|last| format!("{start}{last}"));
            Some(shorter.iter().flat_map(extend).collect())
        };
        core::iter::successors(Some(vec![String::new()]), longer).skip(1).take(7).flatten()
    }

    #[test]
    fn agrees_with_heck_on_ascii() {
        for identifier in identifiers() {
            for (case, expected) in [
                ("lowercase", identifier.to_lowercase()),
                ("UPPERCASE", identifier.to_uppercase()),
                ("PascalCase", identifier.to_upper_camel_case()),
                ("camelCase", identifier.to_lower_camel_case()),
                ("snake_case", identifier.to_snake_case()),
                ("SCREAMING_SNAKE_CASE", identifier.to_shouty_snake_case()),
                ("kebab-case", identifier.to_kebab_case()),
                ("SCREAMING-KEBAB-CASE", identifier.to_shouty_kebab_case()),
                ("Title Case", identifier.to_title_case()),
                ("Train-Case", identifier.to_train_case()),
            ] {
                assert_eq!(rename(&identifier, case), expected, "{identifier} in {case}");
            }
        }
    }

    #[test]
    fn letters_outside_ascii_count_as_digits() {
        for identifier in identifiers().take(5_000) {
            let expected = identifier.to_kebab_case().replace('7', "Ä");
            assert_eq!(rename(&identifier.replace('7', "Ä"), "kebab-case"), expected);
        }
    }

    #[test]
    fn reversible_identifiers_never_share_a_name() {
        let reversible = |identifier: &str, case| {
            Case::from_name(case).unwrap().write(identifier, &mut [], 0).is_reversible
        };
        for case in ["lowercase", "PascalCase", "camelCase", "snake_case", "SCREAMING-KEBAB-CASE"] {
            let mut names = BTreeSet::new();
            // With one letter in both cases, there are identifiers that could clash.
            for identifier in identifiers().map(|identifier| identifier.replace('Z', "A")) {
                let name = rename(&identifier, case);
                assert!(
                    !reversible(&identifier, case) || names.insert(name),
                    "{identifier} in {case}"
                );
            }
            assert_eq!(reversible("Utf8DarkBlue", case), case != "lowercase");
        }
    }
}
