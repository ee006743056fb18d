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
}

cyclic_order! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    struct UsWeek(Day): FromStr(exact) { Sun, Mon, Tue, Wed, Thu, Fri, Sat }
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
            let set = Set::from_iter(picked(E::ALL, &bits));
            assert_eq!(set.to_string().parse(), Ok(set));
            assert_eq!(Set::parse_runs(&set.to_string()), Ok(set));
            assert_eq!(Set::parse_runs(&set.runs().to_string()), Ok(set));
        }
    }
    check::<Day>();
    check::<Ink>();
    check::<UsWeek>();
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
fn every_mark_gives_a_range_that_wraps() {
    for text in
        ["Fri..Mon", "fri-mon", "FRI–MON", " Fri .. Mon ", "Fri - Mon,", "fri, sat–mon , sun, "]
    {
        assert_eq!(Set::parse_runs(text), Ok(set![Mon, Fri, Sat, Sun]), "{text}");
    }
    assert_eq!(Set::parse_runs("tue-tue"), Ok(set![Tue]));
    assert_eq!(Set::parse_runs("tue-mon"), Ok(Set::<Day>::all()));
    assert_eq!(Set::parse_runs(" "), Ok(Set::<Day>::new()));
    assert_eq!(Set::parse_runs("Fri - Sun"), Ok(Set::from([Fri, Sat, Sun].map(UsWeek))));
}

#[test]
fn anything_else_is_an_error() {
    let unknown = "x".parse::<Day>().unwrap_err();
    let texts = [
        ",",
        "mon,,tue",
        ",mon",
        "mon-",
        "..mon",
        "mon-tue-wed",
        "mon--tue",
        "mon...tue",
        "mon tue",
        "mon..=tue",
    ];
    for text in texts {
        assert_eq!(Set::<Day>::parse_runs(text), Err(unknown.clone()), "{text}");
    }
    for text in ["mon-wed", "mon..wed", "mon–wed"] {
        assert_eq!(text.parse::<Set<Day>>(), Err(unknown.clone()), "{text}");
    }
    assert!(Set::<UsWeek>::parse_runs("fri-sun").is_err());
}

#[test]
fn a_whole_name_wins_over_a_range() {
    assert_eq!(Set::parse_runs("dark-blue"), Ok(set![Ink::DarkBlue]));
    assert_eq!(Set::parse_runs("dark..blue"), Ok(set![Ink::Dark, Ink::Blue]));
    assert_eq!(Set::parse_runs("dark-blue-blue-green"), Ok(set![Ink::DarkBlue, Ink::BlueGreen]));
    assert_eq!(Set::parse_runs("grün.--1"), Ok(set![Ink::Dotted, Ink::Minus]));

    // The name wins even where it is not offered, so `Share` is not granted.
    assert_eq!(Set::<Right>::parse_runs("read-write"), Err("x".parse::<Right>().unwrap_err()));
    assert_eq!(Set::parse_runs("read..write").map(|set: Set<Right>| set.len()), Ok(3));
}

#[test]
fn an_error_names_its_cause() {
    cyclic_enum! { #[derive(Clone, Copy)] enum Unit: FromStr { Kb, Mb, MB } }
    let error = |text| Set::<Ink>::parse_runs(text).unwrap_err().to_string();
    assert_eq!(error("dark-blue-green"), "ambiguous Ink, could be `dark` or `dark-blue`");
    for text in ["no-colour..blue", "blue-no-colour", "no-colour..no-colour"] {
        assert_eq!(error(text), "no range of Ink starts or ends at `no-colour`");
    }
    let ambiguous_end = Set::<Unit>::parse_runs("kb-mb").unwrap_err();
    assert_eq!(ambiguous_end.to_string(), "ambiguous Unit, could be `Mb` or `MB`");
}

#[test]
fn an_item_with_more_than_sixteen_dashes_is_no_range() {
    let range =
        |dashes: usize| Set::<Ink>::parse_runs(&format!("dark{}blue-dark", "-".repeat(dashes - 1)));
    assert_eq!(range(16), Ok(set![Ink::DarkBlue..=Ink::Dark]));
    assert!(range(17).is_err());

    // With a search for each mark, these would not end in any time that a test could wait.
    for filler in ["-", "–", ".", " ", "- ", "mon-"] {
        assert!(Set::<Day>::parse_runs(&format!("mon{}tue", filler.repeat(1 << 18))).is_err());
    }
}
