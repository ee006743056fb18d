//! `Set::deserialize_runs`, in every format.

use std::fmt::Debug;
use std::str::FromStr;

use cyclic_enum::{Cyclic, ParseVariantError, Set, cyclic_enum, set};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::formats::Format;

cyclic_enum! {
    #[derive(Clone, Copy, Debug)]
    enum Day: FromStr + Serialize + Deserialize { Mon, Tue, Wed, Thu, Fri }

    #[derive(Clone, Copy, Debug)]
    enum AsEnum: FromStr + Serialize(as_enum) + Deserialize(as_enum) { Mon, Tue, Wed }

    #[derive(Clone, Copy, Debug, Serialize, Deserialize)]
    #[serde(rename_all = "UPPERCASE")]
    enum Derived: FromStr { Mon, Tue, Wed }
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "E: DeserializeOwned + FromStr<Err = ParseVariantError>"))]
struct Shop<E: Cyclic> {
    number: u8,
    // XML writes nothing for an empty sequence.
    #[serde(default, deserialize_with = "Set::deserialize_runs")]
    open: Set<E>,
}

#[test]
fn whatever_serialize_writes_is_read_back() {
    #[derive(Debug, Serialize, Deserialize)]
    struct Listed {
        open: Vec<Derived>,
    }

    fn check<
        E: Cyclic + Debug + FromStr<Err = ParseVariantError> + Serialize + DeserializeOwned,
    >(
        formats: Set<Format>,
    ) {
        for format in formats {
            for open in [Set::new(), Set::from(E::LAST), Set::all()] {
                let written = format.write(&Shop { number: 7, open }).unwrap();
                let read = format.read::<Shop<E>>(&written).map_err(|error| error.to_string());
                assert_eq!(read.map(|shop| shop.open), Ok(open), "{format:?}");
            }
        }
    }
    check::<Day>(Set::all());

    // quick-xml cannot read back any sequence of serde's enums, not even a `Vec`.
    let written = Format::Xml.write(&Listed { open: vec![Derived::Wed] }).unwrap();
    assert!(Format::Xml.read::<Listed>(&written).is_err());
    check::<AsEnum>(!set![Format::Xml]);
    check::<Derived>(!set![Format::Xml]);
}

#[test]
fn a_string_is_parsed_where_the_format_can_tell_it_from_a_sequence() {
    #[derive(Serialize)]
    #[serde(rename = "Shop")]
    struct Typed {
        number: u8,
        open: &'static str,
    }
    for format in Format::ALL {
        let written = format.write(&Typed { number: 7, open: "thu-mon" }).unwrap();
        let can_tell = !matches!(format, Format::Csv | Format::Postcard | Format::Xml);
        let read = format.read::<Shop<Day>>(&written).ok().map(|shop| shop.open);
        assert_eq!(read, can_tell.then_some(set![Day::Mon, Day::Thu, Day::Fri]), "{format:?}");
    }
}

#[test]
fn an_error_names_the_item_or_the_type() {
    let error =
        |value| toml::from_str::<Shop<Day>>(&format!("number = 7\nopen = {value}")).unwrap_err();
    assert!(error("'mon, wde'").message().starts_with("item 2: unknown Day"));
    assert!(error("5").message().ends_with("expected a string or a sequence of Day variants"));
}
