//! Ways in which two readers of one enum could disagree, and do not. Those that are refused at
//! compile time are in `tests/ui/feature_on`.

use clap::Parser;
use std::collections::BTreeMap;

use cyclic_enum::{Map, Set, cyclic_enum, set};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};

use crate::formats::Format;
use crate::validator::is_valid;

#[test]
fn the_program_writes_what_its_schema_allows() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Risk: Serialize + JsonSchema + RenameAll("snake_case") { VeryLow, High }
    }
    let written = to_value(Risk::VeryLow).unwrap();
    assert_eq!(written, "very_low");
    assert!(is_valid::<Risk>(&written));
}

#[test]
fn a_renamed_variant_reads_back_beside_a_fallback() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Colour: Serialize + Deserialize(exact, or Unknown) + RenameAll("kebab-case") { DarkBlue, Unknown }
    }
    assert_eq!(
        from_value::<Colour>(to_value(Colour::DarkBlue).unwrap()).unwrap(),
        Colour::DarkBlue
    );
    assert_eq!(from_value::<Colour>(json!("mauve")).unwrap(), Colour::Unknown);
}

#[test]
fn what_the_derive_stored_loads() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Mode: Deserialize(as_enum) { Slow, Fast }
    }
    #[derive(Deserialize)]
    struct Settings {
        mode: Mode,
    }
    assert_eq!(ron::from_str::<Settings>("(mode: Fast)").unwrap().mode, Mode::Fast);
    assert_eq!(postcard::from_bytes(&[0x01]), Ok(Mode::Fast));
}

#[test]
fn an_untagged_union_tells_upper_case_from_lower() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Short: Serialize + Deserialize { Minute named "m" }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Long: Serialize + Deserialize { Month named "M" }
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Unit {
        Short(Short),
        Long(Long),
    }
    for unit in [Unit::Short(Short::Minute), Unit::Long(Long::Month)] {
        assert_eq!(from_value::<Unit>(to_value(&unit).unwrap()).unwrap(), unit);
    }
}

#[test]
fn an_untagged_union_leaves_to_text_what_the_derive_leaves() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Ours: Deserialize { On }
    }
    #[derive(Debug, Deserialize)]
    enum Theirs {
        On,
    }
    #[derive(Debug, Deserialize)]
    #[serde(untagged)]
    #[expect(dead_code, reason = "the fields are only printed")]
    enum Setting<Switch> {
        Switch(Switch),
        Text(String),
    }
    for text in ["On", "ON", "on", " On", "O_n"] {
        let ours = from_value::<Setting<Ours>>(json!(text)).unwrap();
        let theirs = from_value::<Setting<Theirs>>(json!(text)).unwrap();
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    }
}

#[test]
fn a_mistyped_key_is_named_and_never_taken_for_the_fallback() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Level: Deserialize(exact, or Info) { Info, Warn }
    }
    for stored in [json!({ "Warn": 1, "Typo": 9 }), json!({ "Info": 0, "Warn": 1, "Typo": 9 })] {
        let whole = Map::<Level, u8>::deserialize(&stored);
        for outcome in [whole, Map::deserialize_or_default(&stored)] {
            let error = outcome.unwrap_err().to_string();
            assert!(error.contains("Typo"), "{error}");
        }
    }
    let read: BTreeMap<String, Level> = from_value(json!({ "level": "Typo" })).unwrap();
    assert_eq!(read["level"], Level::Info);
}

#[test]
fn an_integer_in_a_binary_format_is_never_a_name() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum ByName: Deserialize { One named "1", Two named "2" }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum AsEnum: Deserialize(as_enum) { One named "1", Two named "2" }
    }
    #[derive(Debug, PartialEq, Deserialize)]
    enum Theirs {
        #[serde(rename = "1")]
        One,
        #[serde(rename = "2")]
        Two,
    }
    assert_eq!(rmp_serde::from_slice::<Theirs>(&[1]).unwrap(), Theirs::Two);
    assert_eq!(rmp_serde::from_slice::<AsEnum>(&[1]).unwrap(), AsEnum::Two);
    assert!(rmp_serde::from_slice::<ByName>(&[1]).is_err());
}

#[test]
fn a_label_for_people_may_differ_from_the_stored_name() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "snake_case")]
        enum Risk: Display { VeryLow named "Very low", #[serde(alias = "hi")] High }
    }
    assert_eq!(Risk::VeryLow.to_string(), "Very low");
    assert_eq!(to_value(Risk::VeryLow).unwrap(), "very_low");
    assert!(is_valid::<Risk>(&json!("very_low")));
}

#[test]
fn a_derive_may_stand_beside_an_extra_that_cannot_disagree_with_it() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Deserialize, schemars::JsonSchema)]
        enum Mode: Serialize(as_enum) { Slow, Fast }
    }
    for format in Format::ALL.into_iter().filter(|&format| format != Format::Toml) {
        assert_eq!(format.read::<Mode>(&format.write(&Mode::Fast).unwrap()).unwrap(), Mode::Fast);
    }
    assert!(is_valid::<Mode>(&to_value(Mode::Fast).unwrap()));
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Paint: Display + ValueEnum { Red, DarkBlue }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Level: ValueEnum { Info named "info", Warn named "warn" | "warning" }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Operation: FromStr(on_chain) + ValueEnum(on_chain) + RenameAll("lowercase") {
        Add, Unknown detached, Remove,
    }
}

#[derive(Debug, Parser)]
struct Arguments {
    #[arg(long, default_value_t = Paint::DarkBlue)]
    paint: Paint,
    #[arg(long)]
    log: Option<Level>,
    #[arg(long)]
    op: Option<Operation>,
}

#[test]
fn clap_accepts_its_own_default() {
    assert_eq!(Arguments::try_parse_from(["tool"]).unwrap().paint, Paint::DarkBlue);
}

#[test]
fn an_alias_is_accepted_while_the_names_are_listed() {
    let arguments = Arguments::try_parse_from(["tool", "--log", "warning"]).unwrap();
    assert_eq!(arguments.log, Some(Level::Warn));
    let help = Arguments::try_parse_from(["tool", "--help"]).unwrap_err().to_string();
    assert!(help.contains("[possible values: info, warn]"), "{help}");
}

#[test]
fn a_sentinel_is_neither_accepted_nor_offered() {
    let error = Arguments::try_parse_from(["tool", "--op", "unknown"]).unwrap_err().to_string();
    assert!(error.contains("[possible values: add, remove]"), "{error}");
    let error = "unknown".parse::<Operation>().unwrap_err().to_string();
    assert_eq!(error, "unknown Operation, expected one of `add`, `remove`");
}

#[test]
fn a_name_of_digits_needs_no_quotes_in_toml() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Baud: Deserialize { Slow named "9600", Fast named "115200" }
    }
    #[derive(Deserialize)]
    struct Settings {
        baud: Baud,
    }
    assert_eq!(toml::from_str::<Settings>("baud = 9600").unwrap().baud, Baud::Slow);
}

#[test]
fn a_harmless_attribute_may_stand_beside_an_extra() {
    use strum::{EnumMessage, EnumProperty};

    cyclic_enum! {
        #[derive(Clone, Copy, strum::EnumIter, EnumMessage, EnumProperty)]
        enum Drive: Display + RenameAll("lowercase") {
            #[strum(message = r"C:\", props(disabled = "no"))]
            System,
        }

        #[derive(Clone, Copy, Debug, PartialEq, strum::EnumString)]
        #[strum(ascii_case_insensitive)]
        enum Pace: Display { VerySlow named "VerySlow" | "crawl" }

        #[derive(Clone, Copy, Debug, PartialEq, num_enum::FromPrimitive)]
        #[repr(u8)]
        enum Reply: Into<u8> { Ack = 6, #[num_enum(default)] Unknown }

        #[derive(Clone, Copy, schemars::JsonSchema)]
        #[schemars(description = "How fast.")]
        enum Mode: Serialize { #[schemars(title = "Quick")] Fast }
    }
    assert_eq!(
        (&*Drive::System.to_string(), Drive::System.get_message()),
        ("system", Some("C:\\"))
    );
    assert_eq!(Drive::System.get_str("disabled"), Some("no"));
    assert_eq!(Pace::VerySlow.to_string().parse(), Ok(Pace::VerySlow));
    assert_eq!([6, 99].map(|number| u8::from(Reply::from(number))), [6, 7]);
    assert!(is_valid::<Mode>(&json!(Mode::Fast)));
}

#[test]
fn a_mistyped_member_is_named_unless_the_fallback_is_detached() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Right: Deserialize(exact, or Read) { Read, Write }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Numbered: Deserialize(as_enum, exact, or Read) { Read, Write }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Open: Deserialize(exact, or Unknown) { Unknown detached, Read }
    }
    let error = from_value::<Set<Right>>(json!(["Write", "Share"])).unwrap_err().to_string();
    assert!(error.contains("Share"), "{error}");
    assert_eq!(from_value::<Set<Right>>(json!(["Read"])).unwrap(), set![Right::Read]);
    assert!(postcard::from_bytes::<Set<Numbered>>(&[1, 2]).is_err());
    assert_eq!(from_value::<Set<Open>>(json!(["Share"])).unwrap(), set![Open::Unknown]);
}

#[test]
fn where_a_name_of_digits_needs_quotes_the_error_says_so() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        enum Baud: Deserialize { Slow named "9600", Fast named "115200" }
    }
    #[derive(Debug, Deserialize)]
    struct Settings {
        #[serde(flatten)]
        ports: BTreeMap<String, Baud>,
    }
    let error = toml::from_str::<Settings>("modem = 9600").unwrap_err().to_string();
    assert!(error.contains(r#"expected the name of a Baud in quotes, such as "9600""#), "{error}");
    assert_eq!(toml::from_str::<Settings>("modem = '9600'").unwrap().ports.len(), 1);
}

#[test]
fn claps_derive_spells_in_kebab_case_and_the_extra_only_if_asked() {
    use clap::ValueEnum;

    cyclic_enum! {
        #[derive(Clone, Copy, ValueEnum)]
        enum Derived { DarkBlue }

        #[derive(Clone, Copy)]
        enum Renamed: ValueEnum + RenameAll("kebab-case") { DarkBlue }
    }
    let values = [
        Derived::DarkBlue.to_possible_value(),
        Renamed::DarkBlue.to_possible_value(),
        Paint::DarkBlue.to_possible_value(),
    ];
    assert_eq!(
        values.map(|value| value.unwrap().get_name().to_owned()),
        ["dark-blue", "dark-blue", "DarkBlue"]
    );
}

#[test]
fn another_crates_derive_is_not_taken_for_serdes() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, rkyv::Archive, rkyv::Serialize, rkyv::Deserialize)]
        enum Mode: Deserialize + RenameAll("lowercase") { Slow, Fast }
    }
    let archived = rkyv::to_bytes::<rkyv::rancor::Error>(&Mode::Fast).unwrap();
    assert_eq!(rkyv::from_bytes::<Mode, rkyv::rancor::Error>(&archived).unwrap(), Mode::Fast);
    assert_eq!(from_value::<Mode>(json!("fast")).unwrap(), Mode::Fast);
}

#[test]
fn a_comma_between_generic_arguments_starts_no_key() {
    #[derive(Debug, PartialEq)]
    struct Bad<A, B>(A, B);

    fn bad(_: &str) -> Bad<u8, u8> {
        Bad(1, 2)
    }

    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, strum::EnumString)]
        #[strum(parse_err_ty = Bad<u8, u8>, parse_err_fn = bad)]
        enum Mode: Display { Slow, Fast }
    }
    assert_eq!(Mode::Fast.to_string().parse(), Ok(Mode::Fast));
    assert_eq!("?".parse::<Mode>(), Err(Bad(1, 2)));
}

#[test]
fn a_derived_schema_may_be_extended_with_annotations() {
    cyclic_enum! {
        #[derive(Clone, Copy, schemars::JsonSchema)]
        #[schemars(extend("x-order" = 1, "examples" = ["Slow"]))]
        enum Mode: Serialize + Deserialize { Slow, Fast }
    }
    assert_eq!(schemars::schema_for!(Mode).get("x-order"), Some(&json!(1)));
    assert!(is_valid::<Mode>(&json!(Mode::Fast)));
}

#[test]
fn strum_may_show_or_parse_where_it_agrees_with_the_extras() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, strum::Display)]
        #[strum(ascii_case_insensitive)]
        enum Colour: FromStr(ignore_case) + ValueEnum { Red, DarkBlue }
    }
    assert_eq!("RED".parse(), Ok(Colour::Red));
    let shown = Colour::DarkBlue.to_string();
    assert_eq!(clap::ValueEnum::from_str(&shown, false), Ok(Colour::DarkBlue));
}
