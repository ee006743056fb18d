//! `Ord`, `Inherent` and `IsVariant`.

use cyclic_enum::{Cyclic, CyclicExt, Map, Set, cyclic_enum, map, set};

#[test]
fn ord_follows_the_index() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        enum Size: Ord { Unknown detached, Large after Medium, Small, Medium after Small }
    }
    let rising = [Size::Small, Size::Medium, Size::Large, Size::Unknown];
    for (i, one) in rising.iter().enumerate() {
        for (j, other) in rising.iter().enumerate() {
            assert_eq!((one.cmp(other), one.partial_cmp(other)), (i.cmp(&j), i.partial_cmp(&j)));
        }
    }
}

#[test]
fn inherent_gives_only_the_items_listed_under_the_names_given() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Dial: Inherent(next as clockwise, checked_next as next, ALL, COUNT as LEN,) + Display {
            Low, Mid, High
        }
    }
    impl Dial {
        const FIRST: u8 = 7;
        fn name(self) -> String {
            format!("the {self} setting")
        }
    }
    const WRAPPED: Dial = Dial::High.clockwise();

    assert_eq!(WRAPPED, Dial::Low);
    assert_eq!(Dial::ALL.map(Dial::next), [Some(Dial::Mid), Some(Dial::High), None]);
    assert_eq!((Dial::LEN, Dial::FIRST), (3, 7));
    assert_eq!((&*Dial::Mid.name(), Cyclic::name(Dial::Mid)), ("the Mid setting", "Mid"));
    assert_eq!(Cyclic::next(Dial::High), Dial::Low);
}

#[test]
fn everything_else_works_with_no_inherent_item() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Side: Inherent() + FromStr -> name: u8 { Left => 1, Right => 2 }
    }
    impl Side {
        cyclic_enum::lookup! { const fn from_name(name: u8) -> Option<Self>; }
    }
    const RIGHT: Set<Side> = set![Side::Right];
    const KEYS: Map<Side, char> = map! { Side::Right => 'r', Side::Left => 'l' };

    assert_eq!((Side::from_name(2), "right".parse().ok()), (RIGHT.first(), Some(Side::Right)));
    assert_eq!(KEYS.as_slice(), ['l', 'r']);
    assert!(Side::iter().map(Side::name).eq([1, 2]));
}

#[test]
#[cfg(feature = "is-variant")]
fn is_variant_gives_a_test_for_each_variant_present() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Odd: IsVariant {
            DarkBlue, HARD_LEFT, VENUS, HTTPServer, I2C, r#type, Größe,
            #[cfg(any())]
            Gone,
        }
    }
    impl Odd {
        const fn is_gone() -> bool {
            Self::DarkBlue.is_dark_blue()
        }
    }
    let tests = [
        Odd::is_dark_blue,
        Odd::is_hard_left,
        Odd::is_venus,
        Odd::is_httpserver,
        Odd::is_i2_c,
        Odd::is_type,
        Odd::is_größe,
    ];
    for (index, variant) in Odd::ALL.into_iter().enumerate() {
        assert_eq!(tests.map(|test| test(variant)), std::array::from_fn(|test| test == index));
    }
    assert!(Odd::is_gone());
}
