//! `Bits`, beside enumset.

use cyclic_enum::{Set, cyclic_enum};
use enumset::{EnumSet, EnumSetType};

#[derive(Debug, EnumSetType)]
#[enumset(repr = "u16")]
enum Theirs {
    Ready = 0,
    Busy = 1,
    Overrun = 4,
    Low = 7,
    High = 8,
    Reset = 15,
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug)]
    enum Declared: Bits<u16>(positions) { Ready = 0, Busy = 1, Overrun = 4, Low = 7, High = 8, Reset = 15 }

    #[derive(Clone, Copy, Debug)]
    enum Linked: Bits<u16>(positions) {
        Ready = 0 after High, Busy = 1 detached, Overrun = 4 after Ready, Low = 7 after Reset,
        High = 8 after Low, Reset = 15,
    }
}

fn identifiers(members: impl IntoIterator<Item: std::fmt::Debug>) -> Vec<String> {
    let mut identifiers: Vec<_> = members.into_iter().map(|member| format!("{member:?}")).collect();
    identifiers.sort();
    identifiers
}

#[test]
fn every_number_gives_the_same_set_whatever_the_links() {
    macro_rules! compare {
        ($ours:ty) => {
            for number in 0..=u16::MAX {
                let ours = Set::<$ours>::from_bits_truncate(number);
                let theirs = EnumSet::<Theirs>::from_repr_truncated(number);
                assert_eq!(
                    (identifiers(ours), ours.bits()),
                    (identifiers(theirs), theirs.as_repr())
                );
                assert_eq!(
                    Set::<$ours>::from_bits(number).map(identifiers),
                    EnumSet::<Theirs>::try_from_repr(number).map(identifiers)
                );
            }
        };
    }
    compare!(Declared);
    compare!(Linked);
}
