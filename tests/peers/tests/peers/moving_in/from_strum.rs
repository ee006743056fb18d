//! The rows on `ascii_case_insensitive`, `serialize` and `EnumIs` are in `with_strum`.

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
    for text in ["r", "scarlet", "red", "Red", "dark_blue", "DarkBlue", " green", ""] {
        alike!(text.parse::<Ours>().ok(), text.parse::<Theirs>().ok());
        alike!(Ours::try_from(text).ok(), Theirs::try_from(text).ok());
    }
}

#[test]
fn from_repr() {
    for number in [0, 1, 2, 3, 256, usize::MAX] {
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
        enum Detached: FromStr(exact, on_chain) { On, Unset detached, Off }
    }
    #[derive(Debug, strum::EnumIter, strum::EnumString)]
    enum Disabled {
        On,
        #[strum(disabled)]
        #[expect(dead_code, reason = "strum leaves it out of all that it derives")]
        Unset,
        Off,
    }
    alike!(Detached::CHAIN, listed(Disabled::iter()));
    for text in ["On", "Unset", "Off"] {
        alike!(text.parse::<Detached>().ok(), text.parse::<Disabled>().ok());
    }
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
    for text in ["green", "loud"] {
        alike!(text.parse::<Ours>().map_err(|_| no_colour(text)), text.parse::<Colour>());
    }
}
