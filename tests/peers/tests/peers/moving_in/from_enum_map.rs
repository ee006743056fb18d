use cyclic_enum::{Map, cyclic_enum, map};
use enum_map::{Enum, EnumMap, enum_map};

use self::Side::{Left, Middle, Right};
use super::listed;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Enum)]
    enum Side: Serialize + Deserialize { Left, Middle, Right }
}

const OURS: Map<Side, u8> = map! { Left => 7, Middle => 8, Right => 9 };

fn theirs() -> EnumMap<Side, u8> {
    enum_map! { Left => 7, Middle => 8, Right => 9 }
}

#[test]
fn keys_and_numbers() {
    for side in Side::ALL {
        assert_eq!(side.index(), side.into_usize());
        assert_eq!(Side::from_index(side.index()), Some(Side::from_usize(side.index())));
    }
    assert_eq!(Side::COUNT, theirs().len());
}

#[test]
fn building() {
    alike!(OURS, theirs());
    alike!(Map::<Side, u8>::default(), EnumMap::<Side, u8>::default());
    alike!(Map::from_fn(Side::name), EnumMap::from_fn(Side::name));

    alike!(
        const {
            map! { Left => 1, Right => 1, _ => 0 }
        },
        enum_map! { Left | Right => 1, _ => 0 }
    );
    alike!(
        const { Map::<Side, _>::from_array([4, 5, 6]) },
        EnumMap::<Side, _>::from_array([4, 5, 6])
    );
}

#[test]
fn the_value_of_the_other_keys_is_made_for_each() {
    let (mut ours, mut theirs) = (1.., 1..);
    alike!(
        map! { Middle => None, _ => ours.next() },
        enum_map! { Middle => None, _ => theirs.next() }
    );
}

#[test]
fn reading() {
    let theirs = theirs();
    assert_eq!(OURS[Middle], theirs[Middle]);
    assert_eq!(listed(OURS.iter()), listed(theirs.iter()));
    assert_eq!(listed(OURS.values()), listed(theirs.values()));
    assert_eq!((OURS.as_slice(), OURS.as_array()), (theirs.as_slice(), theirs.as_array()));
    assert_eq!(listed(OURS.into_values()), listed(theirs.into_values()));
    alike!(OURS.map(|side, value| (side, value)), theirs.map(|side, value| (side, value)));
}

#[test]
fn changing() {
    let (mut ours, mut theirs) = (OURS, theirs());
    for (side, value) in ours.iter_mut().chain(theirs.iter_mut()) {
        *value += side as u8;
    }
    for value in ours.values_mut().chain(theirs.values_mut()) {
        *value *= 2;
    }
    ours.swap(Left, Right);
    theirs.swap(Left, Right);
    alike!(ours, theirs);

    ours = Map::default();
    theirs.clear();
    alike!(ours, theirs);
}

#[test]
fn stored_as_text() {
    let stored = serde_json::to_string(&theirs()).unwrap();
    assert_eq!(serde_json::to_string(&OURS).unwrap(), stored);
    assert_eq!(serde_json::from_str::<Map<Side, u8>>(&stored).unwrap(), OURS);

    let repeated = stored.replace('{', r#"{"Left":0,"#);
    assert!(serde_json::from_str::<EnumMap<Side, u8>>(&repeated).is_ok());
    assert!(serde_json::from_str::<Map<Side, u8>>(&repeated).is_err());
}

#[test]
fn stored_as_bytes() {
    let stored = postcard::to_allocvec(&theirs()).unwrap();
    assert_ne!(postcard::to_allocvec(&OURS).unwrap(), stored);

    let values: [u8; Side::COUNT] = postcard::from_bytes(&stored).unwrap();
    assert_eq!(Map::from_array(values), OURS);
}

/// postcard does not store what kind of value follows, so a first value of zero looks like a length.
#[test]
fn bytes_that_are_not_converted_may_read_as_an_empty_map() {
    let stored =
        postcard::to_allocvec(&enum_map! { Left => 0_u8, Middle => 50, Right => 60 }).unwrap();
    assert_eq!(stored, [0, 50, 60]);
    let mut reader = postcard::Deserializer::from_bytes(&stored);
    assert_eq!(Map::<Side, u8>::deserialize_or_default(&mut reader), Ok(Map::default()));
}
