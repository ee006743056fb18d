//! Names, beside strum.

use std::fmt::Debug;
use std::str::FromStr;

use cyclic_enum::{Cyclic, cyclic_enum, cyclic_order};

/// Declares one enum for us and one for strum, each with the same names and aliases.
macro_rules! twins {
    ($module:ident, $option:ident, $case_blind:literal, $($variant:ident $($name:literal)|*,)*) => {
        mod $module {
            super::cyclic_enum! {
                #[derive(Clone, Copy, Debug)]
                pub enum Ours: FromStr($option) + TryFrom<&str> { $($variant named $($name)|*,)* }
            }
            super::cyclic_order! {
                #[derive(Clone, Copy, Debug)]
                pub struct Order(pub Ours): FromStr($option) { $($variant named $($name)|*,)* }
            }

            #[derive(Debug, strum::EnumString)]
            pub enum Theirs {
                $(#[strum(ascii_case_insensitive = $case_blind $(, serialize = $name)*)] $variant,)*
            }

            pub const SPELLINGS: &[&str] = &[$($($name,)*)*];
        }
    };
}

twins! {
    exact, exact, false,
    Minute "m" | "min", Month "M", DarkBlue "dark-blue" | "DarkBlue", Size "Größe", Spaced " x ",
    Baud "9600", Kelvin "K", Long "a name of more than sixteen bytes",
}

twins! {
    case_blind, ignore_case, true,
    Minute "m" | "min", DarkBlue "dark-blue" | "DarkBlue", Size "Größe", Spaced " x ", Baud "9600",
    Kelvin "K", Brackets "[@]", Long "a name of more than sixteen bytes",
}

/// A spelling, with up to three of the slips that people make.
pub fn near_miss(random: &mut fastrand::Rng, spellings: &[&str]) -> String {
    // The last four differ from a name by the case bit, or by a case rule that is not ASCII.
    const STRAY: [char; 11] = [' ', '\t', '-', '_', 'a', '0', '\u{a0}', '{', '`', 'Ö', '\u{212a}'];

    let mut text: Vec<char> = random.choice(spellings).unwrap().chars().collect();
    for _ in 0..random.usize(..=3) {
        let (at, stray) = (random.usize(..=text.len()), random.choice(STRAY).unwrap());
        match (random.u8(..6), text.get_mut(at)) {
            (0, Some(_)) => _ = text.remove(at),
            (1, Some(letter)) => *letter = stray,
            (2, Some(letter)) => letter.make_ascii_uppercase(),
            (3, _) => text.iter_mut().for_each(char::make_ascii_lowercase),
            (4, _) => text = text.iter().flat_map(|letter| letter.to_uppercase()).collect(),
            _ => text.insert(at, stray),
        }
    }
    text.into_iter().collect()
}

fn parsed<E: FromStr + Debug>(text: &str) -> Option<String> {
    text.parse::<E>().ok().map(|variant| format!("{variant:?}"))
}

#[test]
fn exact_and_ignore_case_accept_what_enum_string_does() {
    const TRIES: usize = 50_000;
    macro_rules! compare {
        ($module:ident) => {{
            use $module::{Order, Ours, SPELLINGS, Theirs};
            let (mut random, mut accepted) = (fastrand::Rng::with_seed(11), 0);
            for _ in 0..TRIES {
                let text = near_miss(&mut random, SPELLINGS);
                let expected = parsed::<Theirs>(&text);
                let identifier = |variant: Ours| format!("{variant:?}");
                assert_eq!(parsed::<Ours>(&text), expected, "{text:?}");
                assert_eq!(Ours::try_from(&*text).ok().map(identifier), expected, "{text:?}");
                let in_order = text.parse::<Order>().ok();
                assert_eq!(in_order.map(|order| identifier(order.0)), expected, "{text:?}");
                accepted += usize::from(expected.is_some());
            }
            assert!((TRIES / 5..TRIES * 4 / 5).contains(&accepted), "both outcomes must be common");
        }};
    }
    compare!(exact);
    compare!(case_blind);
}

#[test]
fn names_convert_as_with_as_ref_str_and_into_static_str() {
    macro_rules! compare {
        ($case:literal) => {{
            cyclic_enum! {
                #[derive(Clone, Copy)]
                enum Ours: AsRef<str> + Into<&'static str> + RenameAll($case) { DarkBlue, HTTPServer, I2c }
            }
            #[derive(Clone, Copy, strum::AsRefStr, strum::IntoStaticStr)]
            #[strum(serialize_all = $case)]
            enum Theirs {
                DarkBlue,
                HTTPServer,
                I2c,
            }
            let theirs = [Theirs::DarkBlue, Theirs::HTTPServer, Theirs::I2c];
            for (ours, theirs) in Ours::ALL.into_iter().zip(theirs) {
                assert_eq!(ours.as_ref(), theirs.as_ref());
                assert_eq!(<&str>::from(ours), <&str>::from(theirs));
                assert_eq!(<&str>::from(&ours), <&str>::from(&theirs));
            }
        }};
    }
    compare!("kebab-case");
    compare!("Train-Case");
}

/// `docs/moving-in.md` lists each of these.
#[test]
fn the_known_differences_are_real() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Ours: FromStr(ignore_case) + IsVariant {
            Warn named "warn" | "warning", HTTPServer, Utf8, Bit named "Mb", Byte named "MB",
        }
    }
    #[derive(Debug, strum::Display, strum::EnumIs, strum::EnumString)]
    #[strum(ascii_case_insensitive)]
    enum Theirs {
        #[strum(serialize = "warn", serialize = "warning")]
        Warn,
        HTTPServer,
        Utf8,
        #[strum(serialize = "Mb")]
        Bit,
        #[strum(serialize = "MB")]
        Byte,
    }

    assert_eq!((Cyclic::name(Ours::Warn), &*Theirs::Warn.to_string()), ("warn", "warning"));
    assert!(Ours::HTTPServer.is_httpserver() && Theirs::HTTPServer.is_http_server());
    assert!(Ours::Utf8.is_utf8() && Theirs::Utf8.is_utf_8());
    assert!(matches!(("MB".parse(), "MB".parse()), (Ok(Ours::Byte), Ok(Theirs::Bit))));
    assert!(matches!(("mb".parse::<Ours>(), "mb".parse()), (Err(_), Ok(Theirs::Bit))));
}

#[test]
fn other_keeps_every_text_that_default_keeps() {
    cyclic_enum::cyclic_enum! {
        #[derive(Debug)]
        enum Ours as Kind: Display + FromStr(exact) + RenameAll("snake_case") {
            Author, CoEditor named "co_editor" | "ed", Tls1_3, I2C, Custom(String) other,
        }
    }
    #[derive(Debug, strum::Display, strum::EnumString)]
    #[strum(serialize_all = "snake_case")]
    enum Theirs {
        Author,
        #[strum(to_string = "co_editor", serialize = "ed")]
        CoEditor,
        Tls1_3,
        I2C,
        #[strum(default)]
        Custom(String),
    }
    let spellings = ["author", "co_editor", "ed", "tls1_3", "i2c", "custom", "Custom"];
    let (mut random, mut known) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..5000 {
        let text = near_miss(&mut random, &spellings);
        let (ours, theirs) = (text.parse::<Ours>().unwrap(), text.parse::<Theirs>().unwrap());
        assert_eq!(format!("{ours:?} {ours:>12}"), format!("{theirs:?} {theirs:>12}"));
        known += usize::from(ours.kind() != Kind::Custom);
    }
    assert!((100..4900).contains(&known), "{known}");
}
