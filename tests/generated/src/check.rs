//! Each check takes what is expected of every variant, by index.

use std::fmt::Debug;
use std::ops::BitOr;
use std::str::FromStr;

use cyclic_enum::{Cyclic, CyclicExt, Set};
use serde_json::Value;

pub struct Expected<E> {
    pub variant: E,
    pub on_chain: bool,
    /// The name, then the aliases.
    pub spellings: &'static [&'static str],
    pub discriminant: i32,
    pub data: usize,
    /// Whether this is the variant after `or`, for an extra that has that option.
    pub is_fallback: bool,
}

pub trait Tested: Cyclic + Debug + Eq {}

impl<E: Cyclic + Debug + Eq> Tested for E {}

pub fn order<E: Tested>(all: &[Expected<E>]) {
    let chain: Vec<_> = all.iter().filter(|row| row.on_chain).map(|row| row.variant).collect();
    assert_eq!((E::CHAIN, E::FIRST, E::LAST), (&chain[..], chain[0], chain[chain.len() - 1]));
    assert_eq!(Set::<E>::all().len(), all.len());

    for (index, &Expected { variant, on_chain, .. }) in all.iter().enumerate() {
        let next = if on_chain { chain[(index + 1) % chain.len()] } else { variant };
        assert_eq!(
            (E::ALL[index], variant.index(), variant.on_chain()),
            (variant, index, on_chain)
        );
        assert_eq!((variant.next(), next.prev(), next.rotate(-1)), (next, variant, variant));
        assert_eq!(variant.checked_next(), chain.get(index + 1).copied());
    }
}

pub fn names<E: Tested>(all: &[Expected<E>]) {
    for (index, row) in all.iter().enumerate() {
        assert_eq!([row.variant.name(), E::NAMES[index]], [row.spellings[0]; 2]);
        for spelling in row.spellings {
            assert_eq!(E::from_name(spelling), Some(row.variant));
            assert_eq!(E::from_name(&format!("{spelling}?")), None);
        }
    }
}

pub fn name<E: Copy>(all: &[Expected<E>], name: fn(E) -> String) {
    for row in all {
        assert_eq!(name(row.variant), row.spellings[0]);
    }
}

/// `forgives` says whether another case is accepted, and whether white space is.
pub fn from_str<E: Tested + FromStr>(
    all: &[Expected<E>],
    forgives: [bool; 2],
    takes_detached: bool,
) {
    let swap_case = |letter: char| match letter {
        'a'..='z' => letter.to_ascii_uppercase(),
        _ => letter.to_ascii_lowercase(),
    };
    for row in all {
        let expected = (row.on_chain || takes_detached).then_some(row.variant);
        for spelling in row.spellings {
            assert_eq!(spelling.parse().ok(), expected);
            let typed: [String; 2] =
                [spelling.chars().map(swap_case).collect(), format!(" {spelling}\n")];
            assert_eq!(
                typed.map(|text| text.parse().ok()),
                forgives.map(|forgiven| expected.filter(|_| forgiven))
            );
        }
    }
}

pub fn bit_or<E: Tested + BitOr<Output = Set<E>>>(all: &[Expected<E>]) {
    for row in all {
        assert_eq!(row.variant | E::LAST, Set::from([row.variant, E::LAST]));
    }
}

fn fallback<E: Copy>(all: &[Expected<E>], has_fallback: bool) -> Option<E> {
    all.iter().find(|row| has_fallback && row.is_fallback).map(|row| row.variant)
}

pub fn ord<E: Ord>(all: &[Expected<E>]) {
    assert!(all.is_sorted_by(|one, other| one.variant < other.variant));
}

pub fn from_number<E: Tested>(
    all: &[Expected<E>],
    convert: fn(i32) -> Option<E>,
    has_fallback: bool,
) {
    for number in all.iter().flat_map(|row| row.discriminant - 1..=row.discriminant + 1) {
        let expected = all.iter().find(|row| row.discriminant == number).map(|row| row.variant);
        assert_eq!(convert(number), expected.or(fallback(all, has_fallback)));
    }
}

pub fn bits<E: Tested>(
    all: &[Expected<E>],
    bits: fn(Set<E>) -> u128,
    from_bits: fn(u128) -> Option<Set<E>>,
) {
    for position in 0..128 {
        let row = all.iter().find(|row| row.discriminant == position);
        assert_eq!(from_bits(1 << position), row.map(|row| Set::from([row.variant])));
    }
    assert_eq!(bits(Set::all()), all.iter().map(|row| 1 << row.discriminant).sum::<u128>());
}

pub fn into<E: Copy + Into<i64>>(all: &[Expected<E>]) {
    for row in all {
        assert_eq!(row.variant.into(), i64::from(row.discriminant));
    }
}

pub fn deserialize<E: Tested>(
    all: &[Expected<E>],
    read: fn(Value) -> Option<E>,
    has_fallback: bool,
) {
    for row in all {
        assert!(row.spellings.iter().all(|&spelling| read(spelling.into()) == Some(row.variant)));
    }
    assert_eq!(read("no such name".into()), fallback(all, has_fallback));
}

pub fn data<E: Tested>(
    all: &[Expected<E>],
    data: fn(E) -> usize,
    from_data: fn(usize) -> Option<E>,
) {
    for row in all {
        assert_eq!(data(row.variant), row.data);
    }
    for key in 0..500 {
        assert_eq!(from_data(key), all.iter().find(|row| row.data == key).map(|row| row.variant));
    }
}
