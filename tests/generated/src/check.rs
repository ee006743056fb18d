//! Each check takes what is expected of every variant, by index.

use std::fmt::{Debug, Display};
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

pub fn display<E: Display>(all: &[Expected<E>]) {
    for row in all {
        assert_eq!(row.variant.to_string(), row.spellings[0]);
    }
}

pub fn from_str<E: Tested + FromStr>(all: &[Expected<E>]) {
    for row in all {
        for spelling in row.spellings {
            let typed = format!(" {}\n", spelling.to_ascii_lowercase());
            assert_eq!(typed.parse().ok(), Some(row.variant));
        }
    }
}

pub fn ord<E: Ord>(all: &[Expected<E>]) {
    assert!(all.is_sorted_by(|one, other| one.variant < other.variant));
}

pub fn try_from<E: Tested + TryFrom<i32>>(all: &[Expected<E>]) {
    for number in all.iter().flat_map(|row| row.discriminant - 1..=row.discriminant + 1) {
        let expected = all.iter().find(|row| row.discriminant == number);
        assert_eq!(E::try_from(number).ok(), expected.map(|row| row.variant));
    }
}

pub fn into<E: Copy + Into<i64>>(all: &[Expected<E>]) {
    for row in all {
        assert_eq!(row.variant.into(), i64::from(row.discriminant));
    }
}

pub fn serialize<E: Copy>(all: &[Expected<E>], write: fn(E) -> Value) {
    for row in all {
        assert_eq!(write(row.variant), row.spellings[0]);
    }
}

pub fn deserialize<E: Tested>(all: &[Expected<E>], read: fn(Value) -> E) {
    for row in all {
        assert!(row.spellings.iter().all(|&spelling| read(spelling.into()) == row.variant));
    }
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
