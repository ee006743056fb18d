//! The extras `Bits` and `BitOr`. `tests/peers` compares `Bits` with enumset.

use cyclic_enum::{Set, cyclic_enum, cyclic_order, set};
use rand::Rng;
use seq_macro::seq;

use crate::samples::seeded;

/// Declares an enum, and checks its bits against those that follow from its discriminants.
macro_rules! check {
    ($integer:ty, $($body:tt)*) => {{
        cyclic_enum! {
            #[derive(Clone, Copy, Debug, PartialEq)]
            enum Flag: Bits<$integer>(positions) { $($body)* }
        }
        let bit = |flag: Flag| <$integer>::pow(2, flag as u32);
        let mut random = seeded();
        for _ in 0..500 {
            let number = random.random::<u128>() as $integer;
            let members: Set<_> = Flag::ALL.into_iter().filter(|&flag| number & bit(flag) != 0).collect();
            let known = members.iter().map(bit).sum();

            assert_eq!(Set::from_bits_truncate(number), members);
            assert_eq!(Set::from_bits(number), (number == known).then_some(members));
            assert_eq!((members.bits(), Set::from_bits(known)), (known, Some(members)));
        }
    }};
}

#[test]
#[allow(clippy::cast_possible_truncation, clippy::unnecessary_cast)]
fn bit_n_is_the_variant_with_discriminant_n() {
    check!(u8, Only);
    check!(u8, A, B, C, D, E, F, G, H);
    check!(u8, A = 5, B, C);
    check!(u8, A after B, B, Off detached);
    check!(
        u16,
        A = 15,
        B = 0,
        #[cfg(any())]
        Gone = 99,
        C = 7
    );
    check!(u32, A = 31, B = 1, C = 3, D = 5, E = 7, F, G = 20);
    check!(u64, A = 62, B);
    check!(usize, A = 3, B = 9);
    check!(u128, A = 127, B = 64, C = 0);
    seq!(N in 0..100 { check!(u128, First = 27, #(V~N,)*); });
    seq!(N in 0..127 { check!(u128, #(V~N,)* Last); check!(u128, Off detached, #(V~N,)*); });
}

#[test]
fn a_variant_may_stand_on_either_side_of_the_bar() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Mode: BitOr { Read, Write, Run }
    }
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Order(Mode): BitOr { Run, Write, Read }
    }
    let both = set![Mode::Read, Mode::Run];
    assert_eq!(Mode::Read | Mode::Run, both);
    assert_eq!((Mode::Read | set![Mode::Run], set![Mode::Read] | Mode::Run), (both, both));
    assert_eq!(Mode::Read | Mode::Write | Mode::Run, Set::all());
    assert_eq!(Order::FIRST | Order::LAST, !set![Order(Mode::Write)]);

    let mut set = set![Mode::Read];
    set |= Mode::Run;
    set |= Mode::Run;
    assert_eq!(set, both);
}

#[test]
fn masks_are_those_of_enumflags2() {
    cyclic_enum! {
        #[enumflags2::bitflags]
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[repr(u8)]
        enum Right: Bits<u8>(masks) { Run = 1 << 0, Write = 1 << 1, Read = 1 << 2, Sticky = 1 << 7 }
    }
    assert_eq!(set![Right::Run, Right::Write, Right::Read].bits(), 7);
    for byte in 0..=u8::MAX {
        let theirs = enumflags2::BitFlags::<Right>::from_bits_truncate(byte);
        let ours = Set::<Right>::from_bits_truncate(byte);
        assert!(ours.iter().eq(theirs) && ours.bits() == theirs.bits());
        assert_eq!(Set::<Right>::from_bits(byte).is_some(), theirs.bits() == byte);
    }
}

#[test]
fn positions_need_saying_only_where_a_discriminant_is_written() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Said: Bits<u8>(positions) { A = 1, B = 2, C = 4 }

        #[derive(Clone, Copy)]
        enum Counting: Bits<u8> { A, B, C }

        #[derive(Clone, Copy)]
        #[repr(u64)]
        enum Top: Bits<u128>(masks) { Low = 1, High = 1 << 62 }
    }
    assert_eq!((Set::<Said>::all().bits(), Set::<Counting>::all().bits()), (0b1_0110, 0b111));
    assert_eq!(Set::<Top>::all().bits(), 1 << 62 | 1);
}
