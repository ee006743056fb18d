//! The stored forms. The fixtures follow the specification of each format, and stand
//! for data that users hold: never change them.

use std::rc::Rc;

use cyclic_enum::{Cyclic, Map, Set, cyclic_enum, cyclic_order, set};
use serde::de::value::{BytesDeserializer, Error as ValueError};
use serde::de::{Deserialize, DeserializeOwned, Deserializer};

const JSON: &str = include_str!("../fixtures/rota.json");
const TOML: &str = include_str!("../fixtures/rota.toml");
const POSTCARD: &[u8] = include_bytes!("../fixtures/rota.postcard");

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Day: Serialize + Deserialize(forgiving) { Mon, Tue, Wed, Thu, Fri, Sat, Sun }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Rewritten: Serialize + Deserialize {
        Wed, Sun detached, Friday named "Fri", Tue, Sat, Mon, Thursday named "Thursday" | "Thu",
    }
}

cyclic_order! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Foreign(chrono::Weekday): Serialize + Deserialize { Sun, Mon, Tue, Wed, Thu, Fri, Sat }
}

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Rota<E: Cyclic> {
    start: E,
    closed: Set<E>,
    staff: Map<E, u8>,
}

fn expected<E: Cyclic>() -> Rota<E> {
    let day = |name| E::from_name(name).unwrap();
    let week = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].map(|name| day(name).index());
    let staff = |day: E| (1..).zip(week).find(|&(_, index)| index == day.index()).unwrap().0;
    Rota { start: day("Tue"), closed: [day("Sat"), day("Sun")].into(), staff: Map::from_fn(staff) }
}

fn json_error<T: DeserializeOwned>(json: &str) -> String {
    let message = serde_json::from_str::<T>(json).err().unwrap().to_string();
    message.split(" at line").next().unwrap().to_owned()
}

#[test]
fn what_is_written_is_the_fixture() {
    assert_eq!(serde_json::to_string(&expected::<Day>()).unwrap(), JSON.trim_end());
    assert_eq!(toml::to_string(&expected::<Day>()).unwrap(), TOML);
    assert_eq!(postcard::to_allocvec(&expected::<Day>()).unwrap(), POSTCARD);
}

#[test]
fn the_fixtures_read_the_same_in_any_order() {
    fn check<E: Cyclic + DeserializeOwned + std::fmt::Debug + PartialEq>() {
        assert_eq!(serde_json::from_str::<Rota<E>>(JSON).unwrap(), expected());
        assert_eq!(serde_json::from_reader::<_, Rota<E>>(JSON.as_bytes()).unwrap(), expected());
        assert_eq!(toml::from_str::<Rota<E>>(TOML).unwrap(), expected());
        assert_eq!(postcard::from_bytes::<Rota<E>>(POSTCARD).unwrap(), expected());
    }
    check::<Day>();
    check::<Rewritten>();
    check::<Foreign>();
}

#[test]
fn with_serdes_derive_binary_data_survives_new_links() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        enum Relinked {
            Mon after Sun, Tue after Mon, Wed after Tue, Thu after Wed, Fri after Thu, Sat after Fri, Sun
        }
    }
    let stored = include_bytes!("../fixtures/rota-derived.postcard");
    assert_eq!(postcard::from_bytes::<Rota<Relinked>>(stored).unwrap(), expected());

    let written = postcard::to_allocvec(&expected::<Relinked>()).unwrap();
    assert_eq!(postcard::from_bytes::<Rota<Relinked>>(&written).unwrap(), expected());
}

#[test]
fn input_that_is_cut_off_is_an_error() {
    for len in 0..POSTCARD.len() {
        assert!(postcard::from_bytes::<Rota<Day>>(&POSTCARD[..len]).is_err());
    }
    for len in 0..JSON.trim_end().len() {
        assert!(serde_json::from_str::<Rota<Day>>(&JSON[..len]).is_err());
    }
    for len in 0..TOML.trim_end().len() {
        assert!(toml::from_str::<Rota<Day>>(&TOML[..len]).is_err());
    }
}

#[test]
fn a_missing_repeated_or_unknown_key_is_named() {
    type Staff = Map<Day, u8>;
    let unknown =
        r#"unknown Day "Fry", expected one of `Mon`, `Tue`, `Wed`, `Thu`, `Fri`, `Sat`, `Sun`"#;
    assert_eq!(json_error::<Staff>(r#"{"Mon":1}"#), "missing key `Tue`");
    assert_eq!(json_error::<Staff>(r#"{"Mon":1,"mon":1}"#), "duplicate key `Mon`");
    assert_eq!(json_error::<Staff>(r#"{"Fry":1}"#), unknown);
    assert_eq!(json_error::<Set<Day>>(r#"["Fry"]"#), unknown);
    assert_eq!(
        json_error::<Map<Day, Option<u8>>>(r#"{"Sun":null,"Sun":1}"#),
        "duplicate key `Sun`"
    );

    let toml_error = |toml| toml::from_str::<Staff>(toml).unwrap_err().message().to_owned();
    assert_eq!(toml_error("Mon = 1"), "missing key `Tue`");
    assert_eq!(toml_error("Mon = 1\nMON = 2"), "duplicate key `Mon`");
    assert_eq!(toml_error("Fry = 1"), unknown);

    for bytes in [&b"\x01\x03Mon\x01"[..], b"\x02\x03Mon\x01\x03Mon\x01", b"\x01\x03Fry\x01"] {
        assert!(postcard::from_bytes::<Staff>(bytes).is_err());
    }
}

#[test]
fn input_of_another_type_says_what_is_expected() {
    let expecting = |message: String| message.split_once(", expected ").unwrap().1.to_owned();
    assert_eq!(expecting(json_error::<Day>("0")), r#"the name of a Day, such as "Mon""#);
    assert_eq!(expecting(json_error::<Set<Day>>("0")), "a sequence of Day variants");
    assert_eq!(expecting(json_error::<Map<Day, u8>>("[]")), "a map keyed by Day");
}

#[test]
fn the_text_in_an_error_is_cut_at_64_characters() {
    let quoted = |len| json_error::<Day>(&format!("{:?}", "é".repeat(len)));
    let start = format!("unknown Day \"{}\"", "é".repeat(64));
    assert!(quoted(64).starts_with(&format!("{start}, expected")));
    assert!(quoted(65).starts_with(&format!("{start}..., expected")));
}

#[test]
fn a_name_may_come_as_bytes() {
    let read = |bytes| Day::deserialize(BytesDeserializer::<ValueError>::new(bytes)).ok();
    assert_eq!((read(b"sat"), read(b"\xFF")), (Some(Day::Sat), None));
}

#[test]
fn a_set_accepts_a_repeated_member() {
    let read: Set<Day> = serde_json::from_str(r#"["Sat","sun","Sat"]"#).unwrap();
    assert_eq!(read, set![Day::Sat, Day::Sun]);
}

#[test]
fn a_map_of_options_survives_toml() {
    let map = Map::from_fn(|day: Day| (day.index() % 3 == 1).then_some(8_u8));
    let toml = toml::to_string(&map).unwrap();
    assert_eq!((&*toml, toml::from_str(&toml)), ("Tue = 8\nFri = 8\n", Ok(map)));
}

#[test]
fn deserialize_or_default_forgives_only_missing_keys() {
    let read = |json| {
        Map::<Day, u8>::deserialize_or_default(&mut serde_json::Deserializer::from_str(json))
    };
    assert_eq!(read(r#"{"Mon":1}"#).unwrap().as_slice(), [1, 0, 0, 0, 0, 0, 0]);
    assert!(read(r#"{"Mon":1,"Mon":1}"#).is_err() && read(r#"{"Fry":1}"#).is_err());
}

#[test]
fn a_failed_read_drops_what_it_had_read() {
    thread_local!(static TOKEN: Rc<()> = Rc::new(()));
    struct Counted(#[expect(dead_code, reason = "it is there to be dropped")] Rc<()>);
    impl<'de> Deserialize<'de> for Counted {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            u8::deserialize(deserializer).map(|_| Self(TOKEN.with(Rc::clone)))
        }
    }
    for end in ["}", r#","Mon":1}"#, r#","Fry":1}"#, r#","Tue":"x"}"#, ","] {
        let json = format!(r#"{{"Mon":1,"Sun":1{end}"#);
        assert!(serde_json::from_str::<Map<Day, Counted>>(&json).is_err());
        assert_eq!(TOKEN.with(Rc::strong_count), 1);
    }
}

#[test]
fn a_map_read_over_another_keeps_only_the_values_that_are_missing() {
    let defaults = Map::<Day, _>::from_fn(|_| Some(20_u8));
    let read = defaults.deserialize_over(serde_json::json!({ "Tue": 1, "Sun": null })).unwrap();
    assert_eq!(read.as_slice(), [Some(20), Some(1), Some(20), Some(20), Some(20), Some(20), None]);

    for json in [r#"{ "Typo": 1 }"#, r#"{ "Tue": 1, "Tue": 2 }"#] {
        assert!(defaults.deserialize_over(&mut serde_json::Deserializer::from_str(json)).is_err());
    }
}
