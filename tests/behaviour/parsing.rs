//! `FromStr`, against a table and against a naive model.

use std::error::Error;

use cyclic_enum::{ParseVariantError, cyclic_enum};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

macro_rules! with_spellings {
    ($($variant:ident $($text:literal)|+,)*) => {
        cyclic_enum! {
            #[derive(Clone, Copy, Debug, PartialEq)]
            enum Word: FromStr { $($variant named $($text)|+,)* }

            #[derive(Clone, Copy, Debug, PartialEq)]
            enum Caseless: FromStr(ignore_case) { $($variant named $($text)|+,)* }
        }
        const SPELLINGS: &[(&str, Word)] = &[$($(($text, Word::$variant),)+)*];
    };
}
with_spellings! {
    Off "off" | "OFF" | "o_ff",
    DarkBlue "DarkBlue" | "navy blue",
    Megabit "Mb",
    Megabyte "MB",
    B "B",
    BMinus "B-",
    F1 "F1",
    Twelve "12",
    OneTwo "1_2",
    East "UTC1",
    West "UTC-1",
    Joined "ab",
    Parted "a_b",
    Size "Größe",
    Padded " x ",
    Private "_a",
    Mixed "1a",
    Bare "X",
    Bracket "a[b@",
    Brace "a{b`",
    Long "long in the middle of it all",
    Louder "long in THE middle of it all",
}

/// Drops the runs of separators that part words, one character at a time.
fn without_word_breaks(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let is_separator = |at: usize| "_- ".contains(characters[at]);
    let is_word_break = |at: usize| {
        let before = (0..at).rfind(|&at| !is_separator(at))?;
        let after = (at..characters.len()).find(|&at| !is_separator(at))?;
        let (left, right) = (characters[before], characters[after]);
        let is_sign = characters[after - 1] == '-' && right.is_ascii_digit();
        let in_words = left.is_ascii_alphanumeric() && right.is_ascii_alphanumeric();
        Some(in_words && !is_sign && !(left.is_ascii_digit() && right.is_ascii_digit()))
    };
    let kept =
        (0..characters.len()).filter(|&at| !is_separator(at) || is_word_break(at) != Some(true));
    kept.map(|at| characters[at]).collect()
}

/// The variants that match at the first stage at which any does.
fn naive_matches(text: &str) -> Vec<Word> {
    let loosely = |text| without_word_breaks(text).to_ascii_lowercase();
    let stages: [&dyn Fn(&'static str) -> bool; 6] = [
        &|name| name == text,
        &|name| name == text.trim(),
        &|name| name.eq_ignore_ascii_case(text.trim()),
        &|name| loosely(name) == loosely(text.trim()),
        &|name| name.to_uppercase() == text.trim().to_uppercase(),
        &|name| loosely(name).to_uppercase() == loosely(text.trim()).to_uppercase(),
    ];
    let matches = stages.map(|passes| {
        let passing = SPELLINGS.iter().filter(|(name, _)| passes(name));
        let mut variants: Vec<_> = passing.map(|&(_, variant)| variant).collect();
        variants.dedup();
        variants
    });
    matches.into_iter().find(|variants| !variants.is_empty()).unwrap_or_default()
}

/// The index of the variant that is spelled so, or else of the only one that is but for case.
fn naive_ignoring_case(text: &str) -> Option<usize> {
    let exact = SPELLINGS.iter().find(|(name, _)| *name == text);
    let mut alike = SPELLINGS.iter().filter(|(name, _)| name.eq_ignore_ascii_case(text));
    let only = alike.next().filter(|first| alike.all(|other| other.1 == first.1));
    exact.or(only).map(|(_, variant)| variant.index())
}

fn check_against_the_model(text: &str) {
    assert_eq!(text.parse().ok().map(Caseless::index), naive_ignoring_case(text), "{text:?}");

    let parsed = text.parse::<Word>().map_err(|error| error.to_string());
    match naive_matches(text)[..] {
        [] => assert!(parsed.unwrap_err().starts_with("unknown Word"), "{text:?}"),
        [only] => assert_eq!(parsed, Ok(only), "{text:?}"),
        [one, other, ..] => {
            let message =
                format!("ambiguous Word, could be `{}` or `{}`", one.name(), other.name());
            assert_eq!(parsed, Err(message), "{text:?}");
        }
    }
}

/// A spelling with letters flipped, and separators, spaces and noise put in.
fn mistyped() -> impl Strategy<Value = String> {
    let insertion = prop_oneof![12 => Just(String::new()), 4 => "[-_ ]{1,3}", 1 => r"\s|(?s:.)"];
    let edits = prop::collection::vec((insertion, any::<bool>()), 30);
    (select(SPELLINGS), edits).prop_map(|((name, _), edits)| {
        let letters = name.chars().map(String::from).chain([String::new()]);
        let edit = |(letter, (inserted, shout)): (String, (String, bool))| {
            inserted + &if shout { letter.to_uppercase() } else { letter.to_lowercase() }
        };
        letters.zip(edits).map(edit).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 5_000,
        rng_seed: RngSeed::Fixed(0x5EED),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn arbitrary_unicode_parses_as_in_the_model(text in any::<String>()) {
        check_against_the_model(&text);
    }

    #[test]
    fn mistyped_names_parse_as_in_the_model(text in mistyped()) {
        check_against_the_model(&text);
    }

    #[test]
    fn short_texts_parse_as_in_the_model(text in "[abBfFmM12 _-]{0,5}") {
        check_against_the_model(&text);
    }
}

#[test]
fn each_spelling_in_either_case_parses_as_in_the_model() {
    for (name, _) in SPELLINGS {
        let flipped_at = |at| {
            name.bytes().enumerate().map(move |(n, byte)| if n == at { byte ^ 0x20 } else { byte })
        };
        let flipped =
            (0..=name.len()).filter_map(|at| String::from_utf8(flipped_at(at).collect()).ok());
        for text in flipped.chain([name.to_uppercase(), name.to_lowercase()]) {
            check_against_the_model(&text);
        }
    }
}

#[test]
fn text_is_read_as_people_type_it() {
    for (text, expected) in [
        (" dark-blue\r\n", Some(Word::DarkBlue)),
        ("DARK_BLUE", Some(Word::DarkBlue)),
        ("Dark Blue", Some(Word::DarkBlue)),
        ("NavyBlue", Some(Word::DarkBlue)),
        ("oFf", Some(Word::Off)),
        ("f_1", Some(Word::F1)),
        ("f-1", None),
        ("1-a", Some(Word::Mixed)),
        ("b-", Some(Word::BMinus)),
        ("b_", None),
        ("1 2", None),
        ("utc-1", Some(Word::West)),
        ("utc 1", Some(Word::East)),
        ("Mb", Some(Word::Megabit)),
        (" MB ", Some(Word::Megabyte)),
        ("A_B", Some(Word::Parted)),
        ("gRößE", Some(Word::Size)),
        ("GRÖßE", Some(Word::Size)),
        ("GRÖSSE", Some(Word::Size)),
        ("GROSSE", None),
        (" x ", Some(Word::Padded)),
        ("x", Some(Word::Bare)),
        (" X ", Some(Word::Bare)),
        ("", None),
    ] {
        assert_eq!(text.parse().ok(), expected, "{text:?}");
    }
}

#[test]
fn white_space_is_what_unicode_says_it_is() {
    for character in ('\0'..='\u{3100}').chain(['\u{FEFF}', char::MAX]) {
        let parsed = format!("{character}DarkBlue{character}").parse::<Word>();
        assert_eq!(parsed.is_ok(), character.is_whitespace(), "{character:?}");
    }
}

#[test]
fn ten_megabytes_are_read_once() {
    let padded = |filler: &str| format!("dark{}blue", filler.repeat(10_000_000)).parse::<Word>();
    assert_eq!((padded("x").ok(), padded("_").ok()), (None, Some(Word::DarkBlue)));
    assert!(format!("1{}2", "-".repeat(10_000_000)).parse::<Word>().is_err());
}

#[test]
fn errors_name_the_enum_and_its_names() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Unit: FromStr { MB after Mb, Byte named "B" | "octet", Mb after Byte }

        #[derive(Clone, Copy, Debug)]
        enum Hex: FromStr { A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P }
    }
    let unit = |text: &str| -> ParseVariantError { text.parse::<Unit>().unwrap_err() };
    assert_eq!(unit("Gb").to_string(), "unknown Unit, expected one of `B`, `Mb`, `MB`");
    assert_eq!(
        format!("{:?}", unit("mb")),
        "ParseVariantError(ambiguous Unit, could be `MB` or `Mb`)"
    );
    assert_eq!(unit("Gb").clone(), unit("Tb"));
    assert_ne!(unit("Gb"), unit("mb"));

    let sixteen = "?".parse::<Hex>().unwrap_err().to_string();
    assert!(sixteen.ends_with("`O`, `P`"), "{sixteen}");
    let longer: Box<dyn Error + Send + Sync> = "?".parse::<Word>().unwrap_err().into();
    assert!(longer.to_string().ends_with("` x `, `_a` and 6 more"), "{longer}");
}

static_assertions::assert_impl_all!(cyclic_enum::ParseVariantError: Send, Sync);

#[test]
fn case_is_ignored_beyond_ascii() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Label: FromStr(on_chain) { März, Пн, GrünBlau, Small named "äb", Capital named "Äb", Öde detached }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Month: FromStr(ignore_case) { März }
    }
    for (text, expected) in [
        ("MÄRZ", Some(Label::März)),
        (" пн\n", Some(Label::Пн)),
        ("GRÜN_BLAU", Some(Label::GrünBlau)),
        // An earlier stage tells these two apart.
        ("äB", Some(Label::Small)),
        ("ÄB", Some(Label::Capital)),
        ("MARZ", None),
        ("öde", None),
    ] {
        assert_eq!(text.parse().ok(), expected, "{text:?}");
    }
    assert_eq!(["märZ", "MÄRZ"].map(|text| text.parse().ok()), [Some(Month::März), None]);

    cyclic_enum! { #[derive(Clone, Copy, Debug)] enum Twins: FromStr { Short named "ää", Long named "ÄÄ" } }
    let error = "Ää".parse::<Twins>().unwrap_err();
    assert_eq!(error.to_string(), "ambiguous Twins, could be `ää` or `ÄÄ`");
}
