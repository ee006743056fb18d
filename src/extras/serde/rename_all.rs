//! Compares the names that `RenameAll` gives with those of serde's `rename_all`.
//!
//! The two split words differently: in snake case, serde spells `HTTPServer` as `h_t_t_p_server`. Under
//! `as_enum` or `or`, a user counts on reading what the derive has stored, and a name that differs
//! would fail or silently become the fallback.

use crate::extras::options::{OR, Options};
use crate::plan::{NONE, Plan, Variant};
use crate::support::case::Case;
use crate::support::message::Message;
use crate::support::text::{is_among, same, whole_characters, without_raw_prefix};

/// Stops the build if serde would spell a variant without `named` otherwise than `RenameAll` does.
#[inline]
#[track_caller]
pub const fn check_renaming(plan: &Plan, options: Options) {
    let (Some(case_name), true) = (plan.case, options.has("as_enum") || options.has(OR)) else {
        return;
    };
    let Some(case) = Case::called(case_name) else { return };
    let mut variants = &plan.variants;
    while let [variant, rest @ ..] = variants {
        if let (Variant { identifier, named: [], index: ..NONE, .. }, Some(theirs)) =
            (*variant, serdes_name(without_raw_prefix(variant.identifier), case_name))
        {
            let mut ours = [0; 2048];
            let len = case.write(identifier, &mut ours, 0).end;
            if !same(ours.split_at(len).0, theirs.as_str().as_bytes()) {
                let error = "serde's `rename_all` spells `%` as \"%\" and `RenameAll` as \"%\", so stored data \
                             could be misread; say which you mean, as in `% named \"%\"`";
                let (ours, theirs) = (whole_characters(ours.split_at(len).0), theirs.as_str());
                Message::about(plan.type_name)
                    .push(error, &[identifier, theirs, ours, identifier, theirs])
                    .fail();
            }
        }
        variants = rest;
    }
}

/// The name that serde gives, or `None` for a case that serde lacks or that it treats as we do.
#[inline]
const fn serdes_name(identifier: &str, case: &str) -> Option<Message> {
    let (separator, is_upper) = match case.as_bytes() {
        b"PascalCase" | b"camelCase" => (None, false),
        b"snake_case" => (Some(b'_'), false),
        b"SCREAMING_SNAKE_CASE" => (Some(b'_'), true),
        b"kebab-case" => (Some(b'-'), false),
        b"SCREAMING-KEBAB-CASE" => (Some(b'-'), true),
        _ => return None,
    };
    let (mut name, mut unread, mut is_first) = (Message::EMPTY, identifier.as_bytes(), true);
    while let &[byte, ref rest @ ..] = unread {
        match separator {
            None if is_first && is_among(case, &["camelCase"]) => {
                name.push_byte(byte.to_ascii_lowercase());
            }
            None => name.push_byte(byte),
            Some(separator) => {
                if !is_first && starts_with_a_capital(unread) {
                    name.push_byte(separator);
                }
                name.push_byte(match byte {
                    b'_' => separator,
                    _ if is_upper => byte.to_ascii_uppercase(),
                    _ => byte.to_ascii_lowercase(),
                });
            }
        }
        (unread, is_first) = (rest, false);
    }
    Some(name)
}

/// A `const fn` cannot call `str::chars`, so this decodes the first character itself.
#[inline]
const fn starts_with_a_capital(text: &[u8]) -> bool {
    let len = text[0].leading_ones() as usize;
    let (mut code, mut read) = ((text[0] & 0x7F >> len) as u32, 1);
    while read < len {
        (code, read) = (code << 6 | (text[read] & 0x3F) as u32, read + 1);
    }
    len != 1 && matches!(char::from_u32(code), Some(character) if character.is_uppercase())
}
