//! `as_enum`, beside serde's derive.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::fs;

use cyclic_enum::{Map, Set, set};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::formats::Format::{self, Csv, Json, MessagePack, Postcard, Ron, Toml, Xml, Yaml};

mod ours {
    // The chain, the declaration and the discriminants all differ, to show which one is stored.
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Mode: Serialize(as_enum) + Deserialize(as_enum) {
            Off = 7 detached,
            #[cfg(any())]
            Gone = 1 after Fast,
            Fast = 3 named "Fast" | "Quick" after VerySlow,
            VerySlow = 5 named "very_slow",
        }

        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Open: Serialize(as_enum) + Deserialize(exact, or Unknown, as_enum) { Known, Unknown }

        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Plain: Serialize + Deserialize { Off, Fast }
    }

    cyclic_enum::cyclic_order! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Order(pub Mode): Serialize(as_enum) + Deserialize(as_enum) {
            Off after Fast, Fast named "Fast", VerySlow named "very_slow" after Off,
        }
    }
}

mod theirs {
    use serde::{Deserialize, Serialize};

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
    pub enum Mode {
        Off = 7,
        #[serde(alias = "Quick")]
        Fast = 3,
        #[serde(rename = "very_slow")]
        VerySlow = 5,
    }

    /// The variants in the order of our chain, which is that of a `Set` and a `Map`.
    pub const CHAIN: [Mode; 3] = [Mode::VerySlow, Mode::Fast, Mode::Off];

    impl Ord for Mode {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            let index = |wanted| CHAIN.iter().position(|mode| mode == wanted);
            index(self).cmp(&index(other))
        }
    }

    impl PartialOrd for Mode {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    pub enum Open {
        Known,
        #[serde(other)]
        Unknown,
    }

    /// A later version of `Open`.
    #[derive(Serialize)]
    pub enum Grown {
        Known,
        Unknown,
        Added,
    }
}

/// TOML, XML and CSV need a struct at the top.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Field<T> {
    mode: T,
}

/// In XML this is an element named after the variant, as in `<Fast/>`.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Element<T> {
    #[serde(rename = "$value")]
    mode: T,
}

/// serde buffers this, and so reads it by another path.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Buffered<T> {
    Only { mode: T },
}

/// Checks that both write the same bytes and read them alike. Gives the formats where the derive works.
fn agree<Ours, Theirs>(ours: &Ours, theirs: &Theirs) -> Vec<Format>
where
    Ours: Serialize + DeserializeOwned + PartialEq + Debug,
    Theirs: Serialize + DeserializeOwned + PartialEq + Debug,
{
    let works = |format: &Format| {
        let bytes = format.write(theirs).ok();
        assert_eq!(format.write(ours).ok(), bytes, "{ours:?} in {format:?}");
        let Some(bytes) = bytes else { return false };
        let works = format.read::<Theirs>(&bytes).is_ok_and(|read| read == *theirs);
        if works {
            assert_eq!(format.read::<Ours>(&bytes).unwrap(), *ours, "{format:?}");
        }
        works
    };
    Format::ALL.into_iter().filter(works).collect()
}

#[test]
fn a_variant_has_the_bytes_of_the_derive() {
    for (ours, theirs) in ours::Mode::ALL.into_iter().zip(theirs::CHAIN) {
        assert_eq!(agree(&Field { mode: ours }, &Field { mode: theirs }), Format::ALL);
        assert_eq!(agree(&Field { mode: ours::Order(ours) }, &Field { mode: theirs }), Format::ALL);
        assert_eq!(agree(&Field { mode: Some(ours) }, &Field { mode: Some(theirs) }), Format::ALL);
        assert!(agree(&ours, &theirs).contains(&Xml));
        assert!(agree(&Element { mode: ours }, &Element { mode: theirs }).contains(&Xml));
        assert!(
            agree(&Buffered::Only { mode: ours }, &Buffered::Only { mode: theirs }).contains(&Json)
        );
    }
}

#[test]
fn a_set_and_a_map_have_the_bytes_of_their_counterparts_in_std() {
    let pairs = || ours::Mode::ALL.into_iter().zip(theirs::CHAIN);
    for members in 1..8 {
        let chosen = pairs().filter(|(ours, _)| members >> ours.index() & 1 == 1);
        let (ours, theirs): (Set<_>, BTreeSet<_>) = chosen.unzip();
        let formats = agree(&Field { mode: ours }, &Field { mode: theirs.clone() });
        assert_eq!(formats, [Json, Toml, Ron, Yaml, Csv, Postcard, MessagePack]);
        assert!(agree(&Element { mode: ours }, &Element { mode: theirs }).contains(&Xml));
    }

    let ours = Map::from_fn(ours::Mode::index);
    let theirs: BTreeMap<_, _> = theirs::CHAIN.into_iter().zip(0_usize..).collect();
    let formats = agree(&Field { mode: ours }, &Field { mode: theirs });
    assert_eq!(formats, [Json, Toml, Ron, Yaml, Xml, Postcard, MessagePack]);
}

#[test]
fn other_input_is_read_as_the_derive_reads_it() {
    let mut accepted = 0;
    let inputs: [(Format, &[&[u8]]); 8] = [
        (
            Json,
            &[br#"["Quick"]"#, br#"["fast"]"#, br#"[{"Fast":null}]"#, br#"[{"Fast":1}]"#, b"[1]"],
        ),
        (Toml, &[b"mode = 'Quick'", b"mode = 'Gone'", b"mode = { Fast = {} }", b"mode = []"]),
        (Ron, &[b"(mode: Quick)", b"(mode: \"Fast\")", b"(mode: Fast(1))", b"(mode: r#Fast)"]),
        (Yaml, &[b"mode: !Fast", b"mode: Quick", b"mode: !Fast 1", b"mode: [Fast]"]),
        (Xml, &[b"<a><mode>Quick</mode></a>", b"<a><mode/></a>", b"<a mode='Off'/>"]),
        (Csv, &[b"Quick", b"VerySlow", b" Fast"]),
        (Postcard, &[b"\x02", b"\x03", b"\x07", b"\xff\xff\xff\xff\x0f", b""]),
        (MessagePack, &[b"\x91\x01", b"\x91\x03", b"\x91\x81\x01\xc0", b"\x91\xc4\x03Off"]),
    ];
    for (format, inputs) in inputs {
        for input in inputs {
            let ours = format.read::<Field<ours::Mode>>(input).ok();
            let theirs = format.read::<Field<theirs::Mode>>(input).ok();
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{}", input.escape_ascii());
            accepted += usize::from(theirs.is_some());
        }
    }
    assert!(accepted >= 10);
}

#[test]
fn or_does_what_other_does() {
    for format in Format::ALL {
        for mode in [theirs::Grown::Known, theirs::Grown::Unknown, theirs::Grown::Added] {
            let bytes = format.write(&Field { mode }).unwrap();
            let ours = format.read::<Field<ours::Open>>(&bytes).unwrap();
            let theirs = format.read::<Field<theirs::Open>>(&bytes).unwrap();
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{format:?}");
        }
    }
}

/// The table in `docs/moving-in.md` of what changes without `as_enum`.
#[test]
fn the_plain_extras_differ_from_the_derive_only_where_the_manual_says() {
    let loads = |format: &Format| {
        let stored = format.write(&Field { mode: theirs::Mode::Fast }).unwrap();
        let loads = format.read::<Field<ours::Plain>>(&stored).is_ok();
        assert_eq!(format.write(&Field { mode: ours::Plain::Fast }).unwrap() == stored, loads);
        loads
    };
    let unchanged: Vec<_> = Format::ALL.into_iter().filter(loads).collect();
    assert_eq!(unchanged, [Json, Toml, Yaml, Xml, Csv, MessagePack]);

    assert!(Yaml.read::<Field<ours::Plain>>(b"mode: !Fast").is_err());
    assert!(Xml.read::<Element<ours::Plain>>(b"<a><Fast/></a>").is_err());
}

#[test]
fn as_the_content_of_a_tagged_enum_or_of_a_flattened_field_only_as_enum_works() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "type")]
    enum Tagged<T> {
        Set(T),
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Flattened<T> {
        #[serde(flatten)]
        mode: T,
    }
    let (ours, plain, theirs) = (ours::Mode::Fast, ours::Plain::Fast, theirs::Mode::Fast);
    assert!(agree(&Tagged::Set(ours), &Tagged::Set(theirs)).contains(&Json));
    assert!(agree(&Flattened { mode: ours }, &Flattened { mode: theirs }).contains(&Json));
    assert!(Json.write(&Tagged::Set(plain)).is_err());
    assert!(Json.write(&Flattened { mode: plain }).is_err());
}

#[test]
fn rename_all_spells_as_serde_does_once_the_refused_variants_are_named() {
    macro_rules! compare {
        ($($case:tt { $($variant:ident $($name:literal)?),* })*) => {$({
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                enum Ours: Serialize(as_enum) + Deserialize(as_enum) + RenameAll($case) {
                    $($variant $(named $name)?),*
                }
            }
            #[derive(PartialEq, Debug, Serialize, Deserialize)]
            #[serde(rename_all = $case)]
            enum Theirs { $($variant),* }
            $(assert!(agree(&Ours::$variant, &Theirs::$variant).contains(&Json));)*
        })*};
    }
    compare! {
        "lowercase" { DarkBlue, Tls1_3, I2C, HTTPServer }
        "UPPERCASE" { DarkBlue, Tls1_3, I2C, HTTPServer }
        "PascalCase" { DarkBlue, Tls1_3 "Tls1_3", I2C "I2C", HTTPServer "HTTPServer" }
        "camelCase" { DarkBlue, Tls1_3 "tls1_3", I2C "i2C", HTTPServer "hTTPServer" }
        "snake_case" { DarkBlue, Tls1_3, I2C "i2_c", HTTPServer "h_t_t_p_server" }
        "SCREAMING_SNAKE_CASE" { DarkBlue, Tls1_3, I2C "I2_C" }
        "kebab-case" { DarkBlue, Tls1_3, I2C "i2-c" }
        "SCREAMING-KEBAB-CASE" { DarkBlue, Tls1_3, I2C "I2-C" }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Stored<Mode, Modes, Costs> {
    mode: Mode,
    allowed: Modes,
    cost: Costs,
}

/// serde's derive wrote these files. They stand for data that users hold, so they never change.
#[test]
fn the_stored_forms_still_load_and_are_still_written() {
    use ours::Mode::{Fast, Off, VerySlow};

    fn check<T: Serialize + DeserializeOwned + PartialEq + Debug>(format: Format, value: &T) {
        let stored = fs::read(format!("../fixtures/as-enum.{}", format.name())).unwrap();
        assert_eq!(format.read::<T>(&stored).unwrap(), *value, "{format:?}");
        assert_eq!(format.write(value).unwrap(), stored, "{format:?}");
    }
    let cost = cyclic_enum::map! { VerySlow => 1_u8, Fast => 20, Off => 0 };
    let stored = Stored { mode: Fast, allowed: set![Off, VerySlow], cost };
    for format in Format::ALL {
        match format {
            // CSV has no maps, and XML holds several variants only as elements.
            Csv => check(format, &(stored.mode, stored.allowed)),
            Xml => check(
                format,
                &Stored { mode: Fast, allowed: Element { mode: stored.allowed }, cost },
            ),
            _ => check(format, &stored),
        }
    }
}

#[test]
fn under_or_and_other_what_the_derive_stored_may_load_as_the_wrong_variant() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Or: Deserialize(exact, or Unknown) { Off, Fast, Unknown }

        #[derive(Debug, PartialEq)]
        enum Other as Kind: Deserialize { Off, Fast, Unknown(String) other }
    }
    let off = Postcard.write(&Field { mode: theirs::Mode::Off }).unwrap();
    for (format, stored) in [(Postcard, &*off), (Yaml, b"mode: !Fast")] {
        assert_eq!(format.read::<Field<Or>>(stored).unwrap().mode, Or::Unknown);
        assert_eq!(
            format.read::<Field<Other>>(stored).unwrap().mode,
            Other::Unknown(String::new())
        );
    }
}

#[test]
fn a_collection_cannot_see_serdes_own_other() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
        enum Level { Known, #[serde(other)] Unknown }
    }
    let map: Map<Level, u8> = Json.read(br#"{ "Known": 1, "Typo": 9 }"#).unwrap();
    assert_eq!(map[Level::Unknown], 9);
    assert_eq!(Json.read::<Set<Level>>(br#"["Typo"]"#).unwrap(), set![Level::Unknown]);
}

#[test]
fn a_stored_collection_loads_only_while_its_variants_are_kept() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Removed: Deserialize { Fast }

        #[derive(Clone, Copy)]
        enum Kept: Deserialize { Off detached, Fast }
    }
    let set = Json.write(&Set::<ours::Plain>::all()).unwrap();
    let map = Json.write(&Map::<ours::Plain, u8>::default()).unwrap();
    assert!(
        Json.read::<Set<Removed>>(&set).is_err() && Json.read::<Map<Removed, u8>>(&map).is_err()
    );
    assert!(Json.read::<Set<Kept>>(&set).is_ok() && Json.read::<Map<Kept, u8>>(&map).is_ok());
}
