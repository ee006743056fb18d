//! `Ord`, `Inherent` and `IsVariant`.

use cyclic_enum::{Cyclic, CyclicExt, Map, Set, cyclic_enum, map, set};

#[test]
fn ord_follows_the_index() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        enum Size: Ord { Large after Medium, Small, Medium after Small, Unknown detached }
    }
    let rising = [Size::Small, Size::Medium, Size::Large, Size::Unknown];
    for (i, one) in rising.iter().enumerate() {
        for (j, other) in rising.iter().enumerate() {
            assert_eq!((one.cmp(other), one.partial_cmp(other)), (i.cmp(&j), i.partial_cmp(&j)));
        }
    }
}

#[test]
fn a_derived_order_may_rise_along_the_chain_or_be_declared_to_differ() {
    cyclic_enum! {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        enum Gain { Off = 9 detached, X4 = 4 after X2, X1 = -3, #[cfg(any())] X3 = -5 after X1, X2 = -1 after X3 }

        #[derive(PartialEq, PartialOrd)]
        enum Screen as ScreenKind { Home, Search(u8) after Home }

        #[derive(Clone, Copy, PartialEq, PartialOrd)]
        enum Size: Ord(derived) { Large after Small, Small }
    }
    cyclic_enum::cyclic_order! {
        #[derive(Clone, Copy, PartialEq, PartialOrd)]
        struct Falling(std::cmp::Ordering): Ord(derived) { Greater, Equal, Less }
    }
    assert!(Gain::CHAIN.is_sorted() && Screen::Home < Screen::Search(0));
    assert!(Size::Small > Size::Small.next() && Falling::FIRST > Falling::LAST);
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

#[test]
fn ord_ignores_a_variant_that_is_absent() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        enum Role: Ord { #[cfg(any())] Guest detached, User, Admin, Unknown detached, #[cfg(any())] Root }
    }
    assert!(Role::ALL.is_sorted());
}

#[test]
fn a_method_of_the_users_wins_over_one_of_cyclic_ext() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Town { Ash, Bay }
    }
    macro_rules! check {
        ($($method:ident)*) => {$(
            #[allow(clippy::trivially_copy_pass_by_ref)]
            impl Town {
                fn $method(&self) -> String {
                    format!("{} of {}", stringify!($method), self.name())
                }
            }
            assert_eq!(Town::Bay.$method(), concat!(stringify!($method), " of Bay"));
        )*};
    }
    check! {
        strict_next strict_prev advance retreat opposite checked_step saturating_step distance_to
        shortest_rotation_to next_where prev_where on_chain lap through
    }
    assert_eq!(CyclicExt::distance_to(&Town::Ash, Town::Bay), Some(1));
}
