//! The options that let a library keep its own interface. `tests/peers` compares them with the peers.

use std::convert::Infallible;

use cyclic_enum::{Cyclic, cyclic_enum, cyclic_order};

#[derive(Debug, PartialEq)]
enum Failure {
    Unknown(String),
    BadCode(u16),
}

impl Failure {
    fn unknown(text: &str) -> Self {
        Self::Unknown(text.into())
    }
}

#[test]
fn the_users_error_is_made_from_the_input_as_it_was() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Unit: FromStr(error: Failure = Failure::unknown) + TryFrom<&str>
            + TryFrom<u16>(error: Failure = Failure::BadCode)
        { Mb, MB }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Side: FromStr(error: (usize, &'static str) = |text| (text.len(), "side"), exact,)
            + TryFrom<i8>(on_chain, error: Result<u8, i8> = |number| Err(number.abs()))
        { Left, Neither detached }
    }
    assert_eq!(
        [" MB", " mb", "x"].map(str::parse),
        [Ok(Unit::MB), Err(Failure::unknown(" mb")), Err(Failure::unknown("x"))]
    );
    assert_eq!(Unit::try_from("x"), Err(Failure::unknown("x")));
    assert_eq!([1_u16, 2].map(Unit::try_from), [Ok(Unit::MB), Err(Failure::BadCode(2))]);
    assert_eq!("left".parse::<Side>(), Err((4, "side")));
    assert_eq!([0, 1, -2].map(Side::try_from), [Ok(Side::Left), Err(Err(1)), Err(Err(2))]);
}

#[test]
fn the_users_function_may_have_any_name() {
    macro_rules! check {
        ($($function:ident)*) => {$({
            fn $function(input: impl std::fmt::Display) -> String {
                format!("no {input}")
            }
            cyclic_enum! {
                #[derive(Clone, Copy, Debug)]
                enum Unit: FromStr(error: String = $function) + TryFrom<u8>(on_chain, error: String = |n| $function(n)) { Mb }
            }
            assert_eq!(["x".parse::<Unit>(), Unit::try_from(7)].map(Result::unwrap_err), ["no x", "no 7"]);
        })*};
    }
    check!(text value name index kind other steps formatter serializer deserializer first_variant);
}

#[test]
fn or_gives_its_variant_for_any_text_that_would_be_an_error() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Unit: FromStr(ignore_case, or Other) + TryFrom<&str> { Mb, MB, Kb, Other detached }
    }
    cyclic_order! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        struct Sign(std::cmp::Ordering): FromStr(or Equal, exact) { Less, Equal, Greater }
    }
    let read = ["KB", "mb", ""].map(|text| -> Result<_, Infallible> { Unit::try_from(text) });
    assert_eq!(read, [Unit::Kb, Unit::Other, Unit::Other].map(Ok));
    assert_eq!(["Less", "less"].map(str::parse), [Ok(Sign::FIRST), Ok(Sign::FIRST.next())]);
}

#[test]
fn on_chain_refuses_the_number_of_a_detached_variant() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Gear: TryFrom<u8>(on_chain) + FromRepr<u8>(on_chain) + TryFrom<u16> { Idle detached, Low, High }
    }
    const READ: [Option<Gear>; 2] = [Gear::from_repr(0), Gear::from_repr(2)];
    assert_eq!(READ, [None, Some(Gear::High)]);
    assert_eq!(Gear::try_from(0_u8).unwrap_err().value(), 0);
    assert_eq!((Gear::try_from(1_u8), Gear::try_from(0_u16)), (Ok(Gear::Low), Ok(Gear::Idle)));
}

#[test]
fn two_dots_keep_the_items_that_are_not_listed() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Dial: Inherent(next as clockwise, ALL as EVERY, checked_prev as prev, ..) { Low, Mid, High }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Whole: Inherent(..) { A, B }
    }
    impl Dial {
        const ALL: u8 = 1;
        const fn next() -> u8 {
            Self::ALL
        }
        const fn checked_prev() -> u8 {
            2
        }
    }
    assert_eq!((Dial::High.clockwise(), Dial::Low.prev(), Dial::EVERY.len()), (Dial::Low, None, 3));
    assert_eq!(
        (Dial::FIRST.rotate(2), Dial::from_name("Mid"), Dial::COUNT),
        (Dial::LAST, Some(Dial::Mid), 3)
    );
    assert_eq!(
        (Dial::next(), Dial::checked_prev(), Whole::ALL.map(Whole::next)),
        (1, 2, [Whole::B, Whole::A])
    );
}

#[test]
fn an_item_takes_attributes_and_a_visibility() {
    macro_rules! declare {
        ($vis:vis $item:ident) => {
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy)]
                pub enum Note: Inherent(
                    /// Up a tone.
                    #[must_use = "a reason of our own"]
                    next as up,
                    #[cfg(any())] name,
                    $vis $item,
                    ..
                ) { C, D }
            }
        };
    }
    mod theory {
        declare!(pub(super) rotate);
    }
    impl theory::Note {
        fn name(self) -> String {
            Cyclic::name(self).to_lowercase()
        }
    }
    assert_eq!((theory::Note::C.up().name(), theory::Note::C.rotate(2).index()), ("d".into(), 0));
}
