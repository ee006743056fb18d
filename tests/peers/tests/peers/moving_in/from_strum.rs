//! The rows on `ascii_case_insensitive`, `serialize`, `default` and `EnumIs` are in `with_strum`.

use cyclic_enum::{Cyclic, CyclicExt, Map, cyclic_enum};
use strum::{EnumCount, EnumMessage, EnumProperty, IntoEnumIterator, VariantArray, VariantNames};

use super::listed;

cyclic_enum! {
    #[derive(Clone, Copy, Debug)]
    enum Ours:
        Display + AsRef<str> + Into<&'static str> + FromStr(exact) + TryFrom<&str> + FromRepr<usize>
        + RenameAll("snake_case")
        -> message: &'static str, hex: &'static str
    {
        Red named "r" | "scarlet" => ("Stop", "f00"),
        DarkBlue => ("Wait", "008"),
        Green => ("Go", "0f0"),
        Tls1_3 => ("Greet", "111"),
        I2C => ("Poll", "222"),
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    strum::AsRefStr,
    strum::Display,
    strum::EnumIter,
    strum::EnumString,
    strum::FromRepr,
    strum::IntoStaticStr,
    strum_macros::EnumTable,
    EnumCount,
    EnumMessage,
    EnumProperty,
    VariantArray,
    VariantNames,
)]
#[strum(serialize_all = "snake_case", const_into_str)]
enum Theirs {
    #[strum(to_string = "r", serialize = "scarlet", message = "Stop", props(hex = "f00"))]
    Red,
    #[strum(message = "Wait", props(hex = "008"))]
    DarkBlue,
    #[strum(message = "Go", props(hex = "0f0"))]
    Green,
    #[strum(message = "Greet", props(hex = "111"))]
    Tls1_3,
    #[strum(message = "Poll", props(hex = "222"))]
    I2C,
}

fn twins() -> impl Iterator<Item = (Ours, Theirs)> {
    Ours::iter().zip(Theirs::iter())
}

#[test]
fn lists() {
    alike!(listed(Ours::iter()), listed(Theirs::iter()));
    alike!(Ours::ALL, <Theirs as VariantArray>::VARIANTS);
    assert_eq!((Ours::COUNT, Ours::NAMES), (Theirs::COUNT, <Theirs as VariantNames>::VARIANTS));
}

#[test]
fn names() {
    for (ours, theirs) in twins() {
        assert_eq!(format!("{ours:>12}"), format!("{theirs:>12}"));
        assert_eq!((ours.as_ref(), <&str>::from(ours)), (theirs.as_ref(), <&str>::from(theirs)));
        assert_eq!(ours.name(), theirs.into_str());
    }
}

#[test]
fn parsing() {
    let awkward = ["tls1_3", "tls13", "tls_1_3", "i2c", "i2_c", "I2C"];
    let plain = ["r", "scarlet", "red", "Red", "dark_blue", "DarkBlue", " green", ""];
    for text in plain.into_iter().chain(awkward) {
        alike!(text.parse::<Ours>().ok(), text.parse::<Theirs>().ok());
        alike!(Ours::try_from(text).ok(), Theirs::try_from(text).ok());
    }
}

#[test]
fn from_repr() {
    for number in [0, 1, 4, 5, 256, usize::MAX] {
        alike!(Ours::from_repr(number), Theirs::from_repr(number));
    }
}

#[test]
fn messages_and_properties() {
    for (ours, theirs) in twins() {
        assert_eq!(Some(ours.message()), theirs.get_message());
        assert_eq!(Some(ours.hex()), theirs.get_str("hex"));
    }
}

#[test]
fn a_table() {
    let our_map = Map::from_fn(|ours: Ours| ours.to_string());
    let their_table = TheirsTable::from_closure(|theirs| theirs.to_string());
    for (ours, theirs) in twins() {
        assert_eq!(our_map[ours], their_table[theirs]);
    }
}

#[test]
fn a_prefix_and_a_suffix() {
    #[derive(strum::Display)]
    #[strum(serialize_all = "snake_case", prefix = "app/", suffix = ".svg")]
    enum Icon {
        DarkBlue,
    }
    assert_eq!(format!("app/{}.svg", Ours::DarkBlue), Icon::DarkBlue.to_string());
}

#[test]
fn a_disabled_variant() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Detached: FromStr(exact, on_chain) + FromRepr<usize>(on_chain) {
            On, Off, Unset detached,
        }
    }
    #[derive(Debug, EnumCount, strum::EnumIter, strum::EnumString, strum::FromRepr)]
    enum Disabled {
        On,
        Off,
        #[strum(disabled)]
        #[expect(dead_code, reason = "strum leaves it out of all that it derives")]
        Unset,
    }
    alike!(Detached::CHAIN, listed(Disabled::iter()));
    for text in ["On", "Unset", "Off"] {
        alike!(text.parse::<Detached>().ok(), text.parse::<Disabled>().ok());
    }
    for number in 0..4 {
        alike!(Detached::from_repr(number), Disabled::from_repr(number));
    }
    assert_eq!((Detached::CHAIN.len(), Detached::COUNT), (Disabled::COUNT, Disabled::COUNT + 1));
}

#[test]
fn an_error_of_ones_own() {
    fn no_colour(text: &str) -> String {
        format!("{text} is no colour")
    }
    #[derive(Debug, strum::EnumString)]
    #[strum(serialize_all = "snake_case", parse_err_ty = String, parse_err_fn = no_colour)]
    enum Colour {
        Green,
    }
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum OurColour:
            FromStr(exact, error: String = no_colour) + TryFrom<&str> + RenameAll("snake_case")
        { Green }
    }
    for text in ["green", "Green", " loud", ""] {
        alike!(text.parse::<OurColour>(), text.parse::<Colour>());
        alike!(OurColour::try_from(text), Colour::try_from(text));
    }
}

#[test]
fn discriminants() {
    cyclic_enum! {
        #[derive(Debug, strum::EnumDiscriminants)]
        #[strum_discriminants(derive(PartialOrd, strum::Display, strum::EnumIter, strum::EnumString))]
        #[expect(dead_code, reason = "only the kinds are compared")]
        enum Link as #[derive(PartialOrd)] LinkKind: Display + FromStr(exact) {
            Down, Tls1_3(String), I2C { address: u8 },
        }
    }
    alike!(LinkKind::ALL, listed(LinkDiscriminants::iter()));
    for link in [Link::Down, Link::Tls1_3("host".into()), Link::I2C { address: 0x48 }] {
        let theirs = strum::IntoDiscriminant::discriminant(&link);
        alike!((link.kind(), LinkKind::from(&link)), (theirs, LinkDiscriminants::from(&link)));
        assert_eq!(link.kind().to_string(), theirs.to_string());
        assert_eq!(
            link.kind().partial_cmp(&LinkKind::Tls1_3),
            theirs.partial_cmp(&LinkDiscriminants::Tls1_3)
        );
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let text = crate::with_strum::near_miss(&mut random, LinkKind::NAMES);
        alike!(text.parse::<LinkKind>().ok(), text.parse::<LinkDiscriminants>().ok());
    }
}

#[test]
fn what_does_not_carry_over() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum OurFuel: FromRepr<usize>(on_chain) + IsVariant + RenameAll("snake_case") { Unset detached, Öl }
    }
    #[derive(Debug, strum::EnumIs, strum::FromRepr, strum::IntoStaticStr)]
    #[strum(serialize_all = "snake_case")]
    enum Fuel {
        #[strum(disabled)]
        #[expect(dead_code, reason = "strum leaves it out of all that it derives")]
        Unset,
        Öl,
    }
    alike!([0, 1].map(OurFuel::from_repr), [1, 0].map(Fuel::from_repr));
    assert_eq!((OurFuel::Öl.name(), Fuel::Öl.into()), ("Öl", "öl"));
    assert!(OurFuel::is_öl(OurFuel::Öl) && Fuel::is_öl(&Fuel::Öl));
}
