//! The rows on `IntoPrimitive` and `FromPrimitive` are in `with_num_enum`.

use num_enum::{TryFromPrimitive, UnsafeFromPrimitive};

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, Default)]
    #[repr(u8)]
    enum Ours: TryFrom<u8> + FromRepr<u8> { Off = 1, #[default] On = 4 }
}

#[derive(Debug, num_enum::Default, TryFromPrimitive, UnsafeFromPrimitive)]
#[repr(u8)]
enum Theirs {
    Off = 1,
    #[num_enum(default)]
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
fn the_default() {
    alike!(Ours::default(), Theirs::default());
}

#[test]
fn an_unchecked_conversion() {
    // SAFETY: 4 is the discriminant of `On`.
    alike!(Ours::from_repr(4), Some(unsafe { Theirs::unchecked_transmute_from(4) }));
}

#[test]
fn alternatives_and_an_error_of_ones_own() {
    #[derive(Debug, TryFromPrimitive)]
    #[num_enum(error_type(name = u32, constructor = u32::from))]
    #[repr(u8)]
    enum Lenient {
        #[num_enum(alternatives = [2, 3])]
        Off = 1,
        On = 4,
    }
    for number in 0..=u8::MAX {
        let theirs = Lenient::try_from(number);
        let ours = match number {
            2 | 3 => Some(Ours::Off),
            _ => Ours::from_repr(number),
        };
        alike!(ours, theirs.as_ref().ok());
        if !matches!(number, 2 | 3) {
            alike!(Ours::try_from(number).map_err(|error| u32::from(error.value())), theirs);
        }
    }
}
