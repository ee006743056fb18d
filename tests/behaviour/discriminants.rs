//! Discriminants in both places, and the conversions by them.

use std::error::Error;

use cyclic_enum::{DiscriminantError, cyclic_enum};

#[test]
fn any_expression_may_follow_the_link() {
    const BASE: u8 = 40;
    const LOW: isize = 3;
    cyclic_enum! {
        #[derive(Clone, Copy)]
        #[repr(u8)]
        enum Code -> data: u8 {
            Shifted = 1 << 3 => 0,
            Implied after Shifted => 1,
            Summed named "sum" after Implied = BASE + 1 => 2,
            Byte after Summed = b'a' => 3,
            Off detached = u8::MAX => 4,
        }

        #[derive(Clone, Copy)]
        enum Signed { Low = -LOW, Implied }
    }
    assert_eq!(Code::ALL.map(|code| code as u8), [8, 9, 41, 97, 255]);
    assert_eq!(Code::ALL.map(Code::data), [0, 1, 2, 3, 4]);
    assert_eq!(Signed::ALL.map(|signed| signed as i8), [-3, -2]);
}

#[test]
fn a_literal_may_precede_the_link() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Level { High = 0x10 named "hi" after Implied, Low = -5, Implied after Low }
    }
    assert_eq!(Level::ALL.map(|level| level as i8), [-5, -4, 16]);
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(i8)]
    enum Sign: TryFrom<u8> + TryFrom<i64> + TryFrom<u128> + Into<i8> + Into<i128> {
        Minus = -1, Zero, Plus, Least = -128, Most = 127,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(u16)]
    enum Port: TryFrom<u8> + TryFrom<i32> + Into<u16> { Http = 80, Rap = 256, Top = 65535 }

    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(u64)]
    enum Huge: TryFrom<i64> + TryFrom<u64> + Into<u128> { Zero, Top = u64::MAX }
}

#[test]
fn try_from_compares_values_and_never_truncates() {
    for number in -70_000..70_000 {
        let sign = Sign::ALL.into_iter().find(|&sign| sign as i32 == number);
        let port = Port::ALL.into_iter().find(|&port| port as i32 == number);
        assert_eq!(Sign::try_from(i64::from(number)).ok(), sign);
        assert_eq!(Port::try_from(number).ok(), port);
        if let Ok(byte) = u8::try_from(number) {
            assert_eq!((Sign::try_from(byte).ok(), Port::try_from(byte).ok()), (sign, port));
        }
    }
    assert_eq!(Sign::try_from(u128::MAX).ok(), None);
    assert_eq!(Huge::try_from(-1_i64).ok(), None);
    assert_eq!(Huge::try_from(u64::MAX), Ok(Huge::Top));
}

#[test]
fn from_repr_and_a_fallback_never_truncate_either() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Code: FromRepr<u8> + From<i8>(or Unknown) + From<u128>(or Unknown) {
            Minus = -1, #[cfg(any())] Gone = 7, One = 1, Wide = 257, Unknown = 9 detached,
        }
    }
    const READ: [Option<Code>; 3] = [Code::from_repr(1), Code::from_repr(7), Code::from_repr(255)];

    assert_eq!(READ, [Some(Code::One), None, None]);
    assert_eq!([-1_i8, 1, 7].map(Code::from), [Code::Minus, Code::One, Code::Unknown]);
    assert_eq!([257, u128::MAX].map(Code::from), [Code::Wide, Code::Unknown]);
}

#[test]
fn into_gives_the_discriminant() {
    assert_eq!(Sign::ALL.map(i8::from), [-1, 0, 1, -128, 127]);
    assert_eq!(Sign::ALL.map(i128::from), [-1, 0, 1, -128, 127]);
    assert_eq!(Port::ALL.map(u16::from), [80, 256, 65535]);
    assert_eq!(u128::from(Huge::Top), u128::from(u64::MAX));
}

#[test]
fn the_error_keeps_the_value() {
    let error: DiscriminantError<u8> = Sign::try_from(255_u8).unwrap_err();
    assert_eq!((error.value(), &error.clone()), (255, &error));

    let boxed: Box<dyn Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string(), "no Sign has the discriminant 255");
}

#[test]
fn index_and_name_do_not_depend_on_the_discriminants() {
    macro_rules! check {
        ($($repr:ident: $a:expr, $b:expr, $c:expr;)*) => {$({
            cyclic_enum! {
                #[derive(Clone, Copy)]
                #[repr($repr)]
                enum Three { A = $a, #[cfg(any())] Gone after A, B after C = $b, C after Gone = $c }
            }
            let facts = [Three::A, Three::B, Three::C].map(|three| (three.index(), three.name()));
            assert_eq!(facts, [(0, "A"), (2, "B"), (1, "C")]);
        })*};
    }
    check! {
        u8: 0, 1, 2;
        u8: 253, 254, 255;
        i8: -1, 0, 1;
        u8: 2, 1, 0;
        u8: 0, 1, 3;
        u8: 0, 2, 3;
        u8: 255, 0, 1;
        u32: 0xFFFF, 0x1_0000, 0x1_0001;
        u32: 0, 0x1_0001, 0x2_0002;
        u32: 0, 0x1_0000, 0x2_0000;
    }
}
