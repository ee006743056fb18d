//! The runs of a set and a set as text, against a walk along a plain list.

use std::str::FromStr;

use cyclic_enum::{Cyclic, ParseVariantError, Set, cyclic_enum, cyclic_order, set};
use proptest::prelude::*;

use crate::samples::Day::{self, Fri, Mon, Sat, Sun, Thu, Tue, Wed};
use crate::samples::Sample;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    enum Ink: FromStr + RenameAll("kebab-case") {
        DarkBlue after Blue, Dark, NoColour detached, Blue after Dark, BlueGreen after DarkBlue, Green after BlueGreen,
        Dotted named "grün." after Green, Minus named "-1" after Dotted,
        Long named "a-b-c-d-e-f-g-h-i-j-k-l-m-n-o-p-q-r" after Minus,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Right: FromStr(on_chain) { Read, Share, Write, ReadWrite detached }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Wind: FromStr { N, NE, E, SE, S, SW, W, NW }

    /// `a...b` could be cut in two places, and `a..=b` could end at either of two names.
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Dotted: FromStr {
        A named "a", ADot named "a.", X, B named "b", DotB named ".b", EqualsB named "=b", Bar named "a|b",
    }
}

cyclic_order! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    struct UsWeek(Day): FromStr(exact) { Sun, Mon, Tue, Wed, Thu, Fri, Sat }
}

/// Returns the message of the error that `parse_runs` gives.
#[track_caller]
fn error<E: Cyclic + FromStr<Err = ParseVariantError>>(text: &str) -> String {
    Set::<E>::parse_runs(text).unwrap_err().to_string()
}

/// The members that the bits pick, taken over and over.
fn picked<E: Cyclic>(variants: &[E], bits: &[bool]) -> Vec<E> {
    variants.iter().zip(bits.iter().cycle()).filter(|pair| *pair.1).map(|pair| *pair.0).collect()
}

fn check_runs<E: Sample>(bits: &[bool]) {
    let members = picked(&E::listed(), bits);
    let are_neighbours = |&a: &E, &b: &E| E::LISTED_CHAIN.windows(2).any(|pair| pair == [a, b]);
    let runs: Vec<&[E]> = members.chunk_by(are_neighbours).collect();
    let joined = |run: &[E]| run.iter().map(|member| member.name()).collect::<Vec<_>>().join(",");
    let shown = runs.iter().map(|&run| match run {
        [first, _, .., last] => format!("{}..{}", first.name(), last.name()),
        _ => joined(run),
    });

    let set: Set<E> = members.iter().copied().collect();
    assert!(set.runs().eq(runs.iter().map(|run| (run[0], run[run.len() - 1]))), "{set:?}");
    assert_eq!(set.runs().to_string(), shown.collect::<Vec<_>>().join(","));
    assert_eq!(set.to_string(), joined(&members));
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]
    #[test]
    fn runs_follow_the_list(bits in prop::collection::vec(prop::bool::weighted(0.8), 1..100)) {
        for_each_sample!(E => check_runs::<E>(&bits));
    }
}

#[test]
fn whatever_a_set_shows_parses_back() {
    fn check<E: Cyclic + FromStr<Err = ParseVariantError>>() {
        for number in 0..1 << E::COUNT {
            let bits: Vec<_> = (0..E::COUNT).map(|bit| number >> bit & 1 == 1).collect();
            check_round_trip::<E>(&bits);
        }
    }
    check::<Day>();
    check::<Ink>();
    check::<UsWeek>();
    check::<Wind>();
    check::<Dotted>();
}

#[test]
fn runs_are_shown_as_systemd_shows_them() {
    let shown = |set: Set<Day>| set.runs().to_string();
    assert_eq!(shown(set![Mon..=Wed, Fri, Sat]), "Mon..Wed,Fri,Sat");
    assert_eq!(shown(set![Fri..=Mon]), "Mon,Fri..Sun");
    assert_eq!([shown(Set::all()), shown(Set::new())], ["Mon..Sun", ""]);
    assert_eq!(format!("{:?}", set![Mon, Wed, Thu].runs()), "[(Mon, Mon), (Wed, Thu)]");
}

#[test]
fn a_wrapping_run_is_shown_as_any_other() {
    let shown = |set: Set<Day>| set.wrapping_runs().to_string();
    let sets = [set![Fri..=Mon], set![Sun, Mon, Wed], Set::all(), Set::new()];
    assert_eq!(sets.map(shown), ["Fri..Mon", "Wed,Sun,Mon", "Mon..Sun", ""]);
}

#[test]
fn every_mark_gives_a_range_that_wraps() {
    for text in
        ["Fri..Mon", "fri-mon", "FRI–MON", " Fri .. Mon ", "Fri - Mon,", "fri, sat–mon , sun, "]
    {
        assert_eq!(Set::parse_runs(text), Ok(set![Mon, Fri, Sat, Sun]), "{text}");
    }
    for mark in ["..=", " ..= ", "\u{2010}", "\u{2011}", "\u{2012}", "\u{2014}", "\u{2212}"] {
        assert_eq!(Set::parse_runs(&format!("mon{mark}wed")), Ok(set![Mon, Tue, Wed]), "{mark}");
    }
    assert_eq!(Set::parse_runs("tue-tue"), Ok(set![Tue]));
    assert_eq!(Set::parse_runs("tue-mon"), Ok(Set::<Day>::all()));
    assert_eq!(Set::parse_runs(" "), Ok(Set::<Day>::new()));
    assert_eq!(Set::parse_runs("Fri - Sun"), Ok(Set::from([Fri, Sat, Sun].map(UsWeek))));
}

#[test]
fn every_separator_is_accepted_and_empty_items_are_skipped() {
    for text in
        ["mon;wed", "mon|wed", "mon,,wed", "mon\nwed\n", "mon\r\nwed", "mon\rwed", ", mon ; | wed,"]
    {
        assert_eq!(text.parse(), Ok(set![Mon, Wed]), "{text:?}");
        assert_eq!(Set::parse_runs(text), Ok(set![Mon, Wed]), "{text:?}");
    }
    assert_eq!(",;\n".parse(), Ok(Set::<Day>::new()));
}

#[test]
fn a_character_that_occurs_in_a_name_or_alias_does_not_separate() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Op: FromStr { And, Or named "Or" | "||", Not }
    }
    assert_eq!("||; not".parse(), Ok(set![Op::Or, Op::Not]));
    assert!(error::<Op>("and|not").starts_with("item 1: unknown Op"));
}

#[test]
fn anything_else_is_an_error_that_names_the_item() {
    let unknown = "x".parse::<Day>().unwrap_err();
    for text in [
        "mon-",
        "..mon",
        "mon-tue-wed",
        "mon--tue",
        "mon...tue",
        "mon..==tue",
        "mon\u{2015}tue",
        "mon x",
    ] {
        assert_eq!(error::<Day>(text), format!("item 1: {unknown}"), "{text}");
    }
    for text in ["Mon,Tue,Wde,Thu", "Mon,,Tue\r\nWde"] {
        assert_eq!(error::<Day>(text), format!("item 3: {unknown}"));
        assert_eq!(text.parse::<Set<Day>>(), Set::parse_runs(text));
    }
    assert_ne!(Set::<Day>::parse_runs("x"), Set::parse_runs("mon,x"));
    assert!(Set::<UsWeek>::parse_runs("fri-sun").is_err());
}

#[test]
fn a_range_in_a_plain_list_is_reported_as_one() {
    let message = "item 2: a range of Day is not allowed here; list its members with commas";
    for text in ["sun,Mon-Fri", "sun,mon..wed", "sun,mon..=wed", "sun,mon – wed"] {
        assert_eq!(text.parse::<Set<Day>>().unwrap_err().to_string(), message, "{text}");
    }
    let error = "N-E".parse::<Set<Wind>>().unwrap_err().to_string();
    assert!(error.ends_with("with commas, or write `NE` if you mean that variant"), "{error}");

    // `N-N-E` could be either of two ranges, but a plain list must not suggest those.
    let error = "N-N-E".parse::<Set<Compass>>().unwrap_err().to_string();
    assert!(error.ends_with("or write `NNE` if you mean that variant"), "{error}");
}

#[test]
fn names_without_commas_are_reported_as_such() {
    for text in ["mon wed", "mon  wed\tfri", "mon-wed fri", "sun mon - wed"] {
        assert_eq!(error::<Day>(text), "item 1: several names of Day need commas between them");
        assert_eq!(text.parse::<Set<Day>>(), Set::parse_runs(text));
    }
    let several_words = error::<Ink>("green, no colour dark blue green");
    assert_eq!(several_words, "item 2: several names of Ink need commas between them");
}

#[test]
fn a_name_that_could_also_be_a_range_is_an_error() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Note: FromStr { F, Gb, G, Ab, A, Bb, B }

        #[derive(Clone, Copy)]
        enum Roman: FromStr { I, II, III, IV, V }

        #[derive(Clone, Copy)]
        enum Mode: FromStr { Power, PowerOff, Off detached }
    }
    for text in ["N-E", "n - e"] {
        assert_eq!(error::<Wind>(text), "item 1: ambiguous Wind, could be `NE` or `N..E`");
    }
    assert_eq!(error::<Note>("F,G-B"), "item 2: ambiguous Note, could be `Gb` or `G..B`");
    assert_eq!(error::<Roman>("I-V"), "item 1: ambiguous Roman, could be `IV` or `I..V`");
    assert_eq!(
        error::<Mode>("power-off"),
        "item 1: ambiguous Mode, could be `PowerOff` or `Power,Off`"
    );

    for text in ["NE", "ne", "N_E"] {
        assert_eq!(Set::parse_runs(text), Ok(set![Wind::NE]), "{text}");
    }
    for text in ["N..E", "N–E"] {
        assert_eq!(Set::parse_runs(text), Ok(set![Wind::N, Wind::NE, Wind::E]), "{text}");
    }
    assert_eq!(Set::parse_runs("E-S"), Ok(set![Wind::E, Wind::SE, Wind::S]));
    assert_eq!("N-E".parse(), Ok(Wind::NE));
}

#[test]
fn a_name_that_could_also_be_two_names_is_an_error() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Access: FromStr { Read, Write, ReadWrite, ReadOnly, Both named "Both" | "Write Read" }
    }
    let message = "item 1: ambiguous Access, could be `ReadWrite` or `Read,Write`";
    assert_eq!("read write".parse::<Set<Access>>().unwrap_err().to_string(), message);
    assert_eq!(error::<Access>("Read  Write"), message);

    let sound = "read only, read_write, WRITE READ";
    assert_eq!(sound.parse(), Ok(set![Access::ReadOnly, Access::ReadWrite, Access::Both]));
}

#[test]
fn a_range_between_two_names_of_one_variant_is_an_error() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Cron: FromStr { Sun named "Sun" | "0" | "7" | "Вс" | "Нд", Mon named "Mon" | "1", Sat named "Sat" | "6" }
    }
    for text in ["0-7", "7..0", "sun-7", "вс-нд"] {
        assert_eq!(error::<Cron>(text), "item 1: ambiguous Cron, could be `Sun` or `Sun..Sat`");
    }
    for text in ["Sun-Sun", "sun-SUN", "7-7", "вс-ВС", "s_un\u{a0}-\u{a0}sun"] {
        assert_eq!(Set::parse_runs(text), Ok(set![Cron::Sun]), "{text}");
    }
    assert_eq!(["0-6", "1-7"].map(Set::<Cron>::parse_runs), [Ok(Set::all()), Ok(Set::all())]);
}

#[test]
fn a_name_in_another_case_beyond_ascii_is_still_that_name() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Farbe: FromStr { Grün, Gelb, Blau, Mischung named "Grün-Blau" }
    }
    assert_eq!(Set::parse_runs("GRÜN-BLAU"), Ok(set![Farbe::Mischung]));
    assert_eq!(Set::parse_runs("GRÜN-GELB"), Ok(set![Farbe::Grün, Farbe::Gelb]));
    assert!(error::<Farbe>("GRÜN BLAU").starts_with("item 1: ambiguous"));
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Compass: FromStr {
        N, NNE, NE, ENE, E, ESE, SE, SSE, S, SSW, SW, WSW, W, WNW, NW, NNW, NN detached,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Numeral: FromStr { X after IX, I, II after I, III after II, IV after III, V after IV, VI after V, IX after VI }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Shade: FromStr + RenameAll("snake_case") { Dark, Blue, DarkBlue, Green, BlueGreen, DarkBlueGreen, Grün, DarkGrün }
}

/// Writes two names around a dash. That must give their range, or an error that shows how to.
fn check_pair<E>([first, last]: [prop::sample::Index; 2], dash: &str, shout: [bool; 2])
where
    E: Cyclic + FromStr<Err = ParseVariantError> + PartialEq,
{
    let (first, last) = (*first.get(E::ALL), *last.get(E::ALL));
    let typed =
        |end: E, shout| if shout { end.name().to_uppercase() } else { end.name().to_lowercase() };
    let text = format!("{}{dash}{}", typed(first, shout[0]), typed(last, shout[1]));
    let mut walk = vec![first];
    while walk.len() <= E::COUNT && walk[walk.len() - 1] != last {
        walk.push(walk[walk.len() - 1].next());
    }

    assert!(text.parse::<Set<E>>().is_err(), "{text}");
    match Set::<E>::parse_runs(&text) {
        Ok(set) => assert_eq!(set, Set::from_iter(walk), "{text}"),
        Err(_) if !E::CHAIN.contains(&first) || !E::CHAIN.contains(&last) => {}
        Err(error) => {
            let range = format!("{}..{}", first.name(), last.name());
            assert!(error.to_string().ends_with(&format!(" or `{range}`")), "{text}: {error}");
            assert_eq!(Set::parse_runs(&range), Ok(Set::from_iter(walk)));
        }
    }
}

fn check_round_trip<E: Cyclic + FromStr<Err = ParseVariantError>>(bits: &[bool]) {
    let set = Set::from_iter(picked(E::ALL, bits));
    assert_eq!(set.to_string().parse(), Ok(set));
    assert_eq!(Set::parse_runs(&set.to_string()), Ok(set));
    assert_eq!(Set::parse_runs(&set.runs().to_string()), Ok(set));
    assert_eq!(Set::parse_runs(&set.wrapping_runs().to_string()), Ok(set));
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(4_000))]
    #[test]
    fn two_names_around_a_dash_never_give_another_set(ends: [prop::sample::Index; 2], dash in " ?[-–] ?", shout: [bool; 2]) {
        check_pair::<Compass>(ends, &dash, shout);
        check_pair::<Numeral>(ends, &dash, shout);
        check_pair::<Shade>(ends, &dash, shout);
    }

    #[test]
    fn a_set_of_joined_names_parses_back(bits: [bool; 17]) {
        check_round_trip::<Compass>(&bits);
        check_round_trip::<Numeral>(&bits);
        check_round_trip::<Shade>(&bits);
    }
}

#[test]
fn a_set_and_its_runs_are_padded_as_a_string_is() {
    fn padded(list: impl std::fmt::Display) -> String {
        format!("{list:9}|{list:>9}|{list:é^12}|{list:-<10}|{list:2}")
    }
    for set in [set![], set![Mon, Tue], set![Mon..=Thu]] {
        assert_eq!(padded(set), padded(set.to_string()));
        assert_eq!(padded(set.runs()), padded(set.runs().to_string()));
    }
    assert_eq!(format!("{:>7}", set![Ink::Dotted]), "  grün.");
}

#[test]
fn a_whole_name_wins_over_a_range() {
    assert_eq!(Set::parse_runs("dark-blue"), Ok(set![Ink::DarkBlue]));
    assert_eq!(Set::parse_runs("dark..blue"), Ok(set![Ink::Dark, Ink::Blue]));
    assert_eq!(Set::parse_runs("dark-blue-blue-green"), Ok(set![Ink::DarkBlue, Ink::BlueGreen]));
    assert_eq!(Set::parse_runs("grün.--1"), Ok(set![Ink::Dotted, Ink::Minus]));

    // The name wins even where it is not offered, so `Share` is not granted.
    assert!(error::<Right>("read-write").starts_with("item 1: unknown Right"));
    assert_eq!(Set::parse_runs("read..write").map(|set: Set<Right>| set.len()), Ok(3));
}

#[test]
fn an_error_names_its_cause() {
    cyclic_enum! { #[derive(Clone, Copy)] enum Unit: FromStr { Kb, Mb, MB } }
    let two_ranges = "item 1: ambiguous Ink, could be `dark..blue-green` or `dark-blue..green`";
    assert_eq!(error::<Ink>("dark-blue-green"), two_ranges);
    for text in ["no-colour..blue", "blue-no-colour", "no-colour..no-colour"] {
        assert_eq!(
            error::<Ink>(text),
            "item 1: a range of Ink cannot start or end at the detached `no-colour`"
        );
    }
    assert_eq!(error::<Dotted>("a...b"), "item 1: ambiguous Dotted, could be `a...b` or `a. .. b`");
    assert_eq!(error::<Unit>("kb-mb"), "item 1: ambiguous Unit, could be `Mb` or `MB`");
}

#[test]
fn an_item_with_more_than_sixteen_dashes_is_no_range() {
    let range =
        |dashes: usize| Set::<Ink>::parse_runs(&format!("dark{}blue-dark", "-".repeat(dashes - 1)));
    assert_eq!(range(16), Ok(set![Ink::DarkBlue..=Ink::Dark]));
    assert!(range(17).is_err());

    // With a search for each mark, these would not end in any time that a test could wait.
    for filler in ["-", "–", ".", " ", "- ", "mon-", "mon ", " -"] {
        assert!(Set::<Day>::parse_runs(&format!("mon{}tue", filler.repeat(1 << 16))).is_err());
    }
    assert_eq!(Set::parse_runs(&"mon-tue,;".repeat(1 << 16)), Ok(set![Mon, Tue]));
}
