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
    same_members!(!Ours::B, !Theirs::B);
    alike!(Ours::COUNT, EnumSet::<Theirs>::variant_count());
}

#[test]
fn one_set() {
    for (mut ours, mut theirs) in every_set() {
        assert_eq!((ours.len(), ours.is_empty()), (theirs.len(), theirs.is_empty()));
        assert_eq!(ours.contains(Ours::B), theirs.contains(Theirs::B));
        same_members!(ours.complement(), theirs.complement());
        same_members!(!ours, !theirs);
        macro_rules! with_a_variant {
            ($($operator:tt $assigning:tt,)*) => {$(
                same_members!(ours $operator Ours::A, theirs $operator Theirs::A);
                let (mut ours_changed, mut theirs_changed) = (ours, theirs);
                ours_changed $assigning Ours::B;
                theirs_changed $assigning Theirs::B;
                same_members!(ours_changed, theirs_changed);
            )*};
        }
        with_a_variant! { | |=, & &=, - -=, ^ ^=, }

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

#[test]
fn sets_are_ordered_otherwise() {
    assert!(Theirs::A | Theirs::C > EnumSet::only(Theirs::B));
    assert!(Ours::A | Ours::C < set![Ours::B]);

    for (ours, theirs) in every_set() {
        for (our_other, their_other) in every_set() {
            assert_eq!(ours.bits().cmp(&our_other.bits()), theirs.cmp(&their_other));
        }
    }
}

#[test]
fn other_maps_of_the_bits() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum OurMask: Bits<u8>(masks) { A = 1, B = 4, C = 64 }

        #[derive(Clone, Copy, Debug)]
        enum OurGaps: Bits<u8>(positions) { A = 1, B = 3, C = 6 }
    }
    #[derive(Debug, EnumSetType)]
    #[enumset(repr = "u8", map = "mask")]
    enum Mask {
        A = 1,
        B = 4,
        C = 64,
    }
    #[derive(Debug, EnumSetType)]
    #[enumset(repr = "u8", map = "msb")]
    enum Msb {
        A = 1,
        B = 3,
        C = 6,
    }
    #[derive(Debug, EnumSetType)]
    #[enumset(repr = "u8", map = "compact")]
    enum Compact {
        A = 1,
        B = 3,
        C = 6,
    }
    for bits in 0..=u8::MAX {
        let mask = EnumSet::<Mask>::from_repr_truncated(bits);
        same_members!(Set::<OurMask>::from_bits_truncate(bits), mask);

        let msb = EnumSet::<Msb>::from_repr_truncated(bits);
        same_members!(Set::<OurGaps>::from_bits_truncate(bits.reverse_bits()), msb.iter().rev());
    }
    assert_eq!((set![OurGaps::C].bits(), EnumSet::only(Compact::C).as_repr()), (1 << 6, 1 << 2));
}

#[test]
fn the_list_form_needs_as_enum_in_a_binary_format() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Numbered: Serialize(as_enum) { A, B, C }
    }
    let stored = postcard::to_allocvec(&(Theirs::A | Theirs::C));
    assert_eq!(postcard::to_allocvec(&set![Numbered::A, Numbered::C]), stored);
    assert_ne!(postcard::to_allocvec(&set![Ours::A, Ours::C]), stored);
}
