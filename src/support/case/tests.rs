//! Checks every short identifier against the `heck` crate.

use std::collections::BTreeSet;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase, ToTitleCase,
    ToTrainCase, ToUpperCamelCase,
};

use super::Case;

/// Also checks that measuring gives exactly the length that writing needs.
fn rename(identifier: &str, case: &str) -> String {
    let case = Case::called(case).unwrap();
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
        Case::called(case).unwrap().write(identifier, &mut [], 0).is_reversible
    };
    for case in ["lowercase", "PascalCase", "camelCase", "snake_case", "SCREAMING-KEBAB-CASE"] {
        let mut names = BTreeSet::new();
        // With one letter in both cases, there are identifiers that could clash.
        for identifier in identifiers().map(|identifier| identifier.replace('Z', "A")) {
            let name = rename(&identifier, case);
            assert!(!reversible(&identifier, case) || names.insert(name), "{identifier} in {case}");
        }
        assert_eq!(reversible("Utf8DarkBlue", case), case != "lowercase");
    }
}
