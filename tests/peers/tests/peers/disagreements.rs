//! Ways in which two readers of one enum can disagree, each with the extra that settles it. The
//! warnings for the first two are in `tests/ui/feature_on`.

use clap::Parser;
use cyclic_enum::cyclic_enum;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};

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
        enum Colour: Serialize + Deserialize(or Unknown) + RenameAll("kebab-case") { DarkBlue, Unknown }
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
        enum Short: Serialize + Deserialize(exact) { Minute named "m" }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Long: Serialize + Deserialize(exact) { Month named "M" }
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
