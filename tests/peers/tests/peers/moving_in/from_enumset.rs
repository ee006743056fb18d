//! The row on `repr` is in `with_enumset`.

use cyclic_enum::{Set, cyclic_enum, cyclic_order, set};
use enumset::{EnumSet, EnumSetType, enum_set};

use super::listed;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    enum Ours: BitOr + Bits<u8> + Serialize { A, B, C }
}

#[derive(Debug, EnumSetType, serde::Deserialize, serde::Serialize)]
#[enumset(serialize_repr = "list")]
enum Theirs {
    A,
    B,
    C,
}

macro_rules! same_members {
    ($ours:expr, $theirs:expr) => {
        alike!(listed($ours), listed($theirs))
    };
}

fn every_set() -> impl Iterator<Item = (Set<Ours>, EnumSet<Theirs>)> {
    (0..8).map(|bits| (Set::from_bits_truncate(bits), EnumSet::from_u8(bits)))
}

#[test]
fn building() {
    same_members!(Ours::A | Ours::C, Theirs::A | Theirs::C);
    same_members!(const { set![Ours::A, Ours::C] }, const { enum_set!(Theirs::A | Theirs::C) });
    same_members!(Set::<Ours>::new(), EnumSet::<Theirs>::empty());
    same_members!(Set::<Ours>::all(), EnumSet::<Theirs>::all());
    same_members!(Set::from(Ours::B), EnumSet::only(Theirs::B));
    same_members!(!set![Ours::B], !Theirs::B);
    alike!(Ours::COUNT, EnumSet::<Theirs>::variant_count());
}

#[test]
fn one_set() {
    for (mut ours, mut theirs) in every_set() {
        assert_eq!((ours.len(), ours.is_empty()), (theirs.len(), theirs.is_empty()));
        assert_eq!(ours.contains(Ours::B), theirs.contains(Theirs::B));
        same_members!(ours.complement(), theirs.complement());
        same_members!(!ours, !theirs);
        same_members!(ours & set![Ours::A], theirs & Theirs::A);
        same_members!(ours - set![Ours::A], theirs - Theirs::A);

        assert_eq!(ours.insert(Ours::A), theirs.insert(Theirs::A));
        assert_eq!(ours.remove(Ours::C), theirs.remove(Theirs::C));
        same_members!(ours, theirs);
        ours.clear();
        theirs.clear();
        same_members!(ours, theirs);
    }
}

#[test]
fn two_sets() {
    for (ours, theirs) in every_set() {
        for (our_other, their_other) in every_set() {
            macro_rules! combine {
                ($($method:ident $operator:tt,)*) => {$(
                    same_members!(ours.$method(our_other), theirs.$method(their_other));
                    same_members!(ours $operator our_other, theirs $operator their_other);
                )*};
            }
            combine! { union |, intersection &, difference -, symmetric_difference ^, }
            assert_eq!(ours.is_subset(&our_other), theirs.is_subset(their_other));
            assert_eq!(ours.is_superset(&our_other), theirs.is_superset(their_other));
            assert_eq!(ours.is_disjoint(&our_other), theirs.is_disjoint(their_other));

            let (mut ours, mut theirs) = ([ours; 2], [theirs; 2]);
            ours[0] |= our_other;
            theirs[0].insert_all(their_other);
            ours[1] -= our_other;
            theirs[1].remove_all(their_other);
            alike!(ours.map(listed), theirs.map(listed));
        }
    }
}

#[test]
fn iterating_follows_the_chain() {
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Backwards(Theirs) { C, B, A }
    }
    let ours = Set::<Backwards>::all().iter().map(|variant| variant.0);
    assert_eq!(listed(ours), listed(EnumSet::<Theirs>::all().iter().rev()));
}

#[test]
fn stored_forms() {
    #[derive(EnumSetType)]
    enum AsNumber {
        A,
        B,
        C,
    }
    for (ours, theirs) in every_set() {
        assert_eq!(serde_json::json!(ours), serde_json::json!(theirs));

        let as_number = serde_json::json!(EnumSet::<AsNumber>::from_u8(theirs.as_u8()));
        assert_ne!(serde_json::json!(ours), as_number);
        assert_eq!(serde_json::json!(ours.bits()), as_number);
    }
}
