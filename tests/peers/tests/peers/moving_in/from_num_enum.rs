//! The rows on `IntoPrimitive`, `FromPrimitive` and `catch_all` are in `with_num_enum`.

use num_enum::{TryFromPrimitive, UnsafeFromPrimitive};

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug)]
    #[repr(u8)]
    enum Ours: TryFrom<u8> + FromRepr<u8> { Off = 1, On = 4 }
}

#[derive(Debug, TryFromPrimitive, UnsafeFromPrimitive)]
#[repr(u8)]
enum Theirs {
    Off = 1,
    On = 4,
}

#[test]
fn a_conversion_that_may_fail() {
    for number in 0..=u8::MAX {
        let theirs = Theirs::try_from_primitive(number).map_err(|error| error.number);
        alike!(Ours::try_from(number).map_err(|error| error.value()), theirs);
        alike!(Ours::from_repr(number), theirs.ok());
    }
}

#[test]
fn an_unchecked_conversion() {
    // SAFETY: 4 is the discriminant of `On`.
    alike!(Ours::from_repr(4), Some(unsafe { Theirs::unchecked_transmute_from(4) }));
}

#[test]
fn alternatives() {
    #[derive(Debug, TryFromPrimitive)]
    #[repr(u8)]
    enum Lenient {
        #[num_enum(alternatives = [2, 3])]
        Off = 1,
        On = 4,
    }
    for number in 0..=u8::MAX {
        let ours = match number {
            2 | 3 => Some(Ours::Off),
            _ => Ours::from_repr(number),
        };
        alike!(ours, Lenient::try_from(number).ok());
    }
}

#[test]
fn an_error_of_ones_own() {
    #[derive(Debug)]
    struct BadCode(#[expect(dead_code, reason = "it is only printed")] u16);

    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum OurCode: TryFrom<u16>(error: BadCode = BadCode) { Open = 1, Close = 400 }
    }
    #[derive(Debug, TryFromPrimitive)]
    #[num_enum(error_type(name = BadCode, constructor = BadCode))]
    #[repr(u16)]
    enum TheirCode {
        Open = 1,
        Close = 400,
    }
    for number in 0..=u16::MAX {
        alike!(OurCode::try_from(number), TheirCode::try_from(number));
    }
}
