//! The options of `FromStr` and `Deserialize`. `tests/peers` compares them with strum and serde.

use std::str::FromStr;

use cyclic_enum::{Cyclic, ParseVariantError, cyclic_enum, cyclic_order};

/// The name of the variant that `text` stands for, or the error.
fn parsed<E: Cyclic + FromStr<Err = ParseVariantError>>(text: &str) -> String {
    text.parse::<E>().map_or_else(|error| error.to_string(), |variant| variant.name().into())
}

#[test]
fn each_strictness_takes_more_than_the_last() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Exact: FromStr(exact) { DarkBlue named "DarkBlue" | "navy" }

        #[derive(Clone, Copy)]
        enum IgnoreCase: FromStr(ignore_case,) { DarkBlue named "DarkBlue" | "navy" }

        #[derive(Clone, Copy)]
        enum Forgiving: FromStr() { DarkBlue named "DarkBlue" | "navy" }
    }
    for (text, expected) in [
        ("DarkBlue", [true, true, true]),
        ("navy", [true, true, true]),
        ("darkblue", [false, true, true]),
        ("NAVY", [false, true, true]),
        (" DarkBlue", [false, false, true]),
        ("dark-blue", [false, false, true]),
        ("", [false, false, false]),
    ] {
        let results =
            [parsed::<Exact>(text), parsed::<IgnoreCase>(text), parsed::<Forgiving>(text)];
        assert_eq!(results.map(|result| result == "DarkBlue"), expected, "{text:?}");
    }
}

#[test]
fn ignore_case_prefers_an_exact_match_and_refuses_a_tie() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Unit: FromStr(ignore_case) { Bit named "Mb", Byte named "MB", Gram named "kg" | "KG" }
    }
    assert_eq!(
        ["Mb", "MB", "mb", "Kg"].map(parsed::<Unit>),
        ["Mb", "MB", "ambiguous Unit, could be `Mb` or `MB`", "kg"]
    );
}

#[test]
fn on_chain_reads_as_if_the_detached_variants_were_not_there() {
    macro_rules! compare {
        ($($strictness:ident)?) => {{
            mod without {
                cyclic_enum::cyclic_enum! {
                    #[derive(Clone, Copy)]
                    pub enum Op: FromStr($($strictness)?) { AddOne named "AddOne" | "+", Mb }
                }
            }
            cyclic_enum! {
                #[derive(Clone, Copy)]
                enum Op: FromStr(on_chain, $($strictness)?) + TryFrom<&str> {
                    Unknown named "Unknown" | "?" detached,
                    Mb after AddOne,
                    #[cfg(any())]
                    Gone after Mb,
                    Big named "MB" | "add_one" detached,
                    AddOne named "AddOne" | "+",
                }
            }
            for text in ["AddOne", "+", "Mb", "mb", "Unknown", "unknown", "?", "Gone"] {
                assert_eq!(parsed::<Op>(text), parsed::<without::Op>(text), "{text:?}");
                assert_eq!(Op::try_from(text).map(Op::index), text.parse().map(Op::index));
            }
            assert_eq!(Op::from_name("?").map(Op::name), Some("Unknown"));
        }};
    }
    compare!();
    compare!(exact);
    compare!(ignore_case);
}

#[test]
fn on_chain_never_reads_the_name_of_a_detached_variant_as_another() {
    macro_rules! check {
        ($strictness:ident, refuses: $refused:expr) => {{
            cyclic_enum! {
                #[derive(Clone, Copy)]
                enum Span: FromStr(on_chain, $strictness) {
                    Month named "M", LeapYear, Unset named "m" | "leap_year" detached,
                }
            }
            assert_eq!(["M", "LeapYear"].map(parsed::<Span>), ["M", "LeapYear"]);
            for text in $refused {
                assert_eq!(
                    parsed::<Span>(text),
                    "unknown Span, expected one of `M`, `LeapYear`",
                    "{text:?}"
                );
            }
        }};
    }
    check!(exact, refuses: ["m"]);
    check!(ignore_case, refuses: ["m", "LEAP_YEAR"]);
    check!(forgiving, refuses: ["m", " m ", "leap_year", "LEAP_YEAR"]);
}

#[test]
fn an_order_takes_the_options_and_converts_by_name() {
    cyclic_order! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        struct Sign(std::cmp::Ordering):
            FromStr(on_chain, exact) + TryFrom<&str> + AsRef<str> + Into<&'static str>
        {
            Greater named "+", Equal detached, Less named "-",
        }
    }
    assert_eq!(Sign::try_from("-"), Ok(Sign::LAST));
    assert_eq!(parsed::<Sign>("Equal"), "unknown Sign, expected one of `+`, `-`");
    assert_eq!([Sign::FIRST.as_ref(), Sign::LAST.into(), (&Sign::FIRST).into()], ["+", "-", "+"]);
}

#[test]
fn the_type_of_an_extra_may_be_spelled_in_any_way() {
    type Same<T> = T;
    macro_rules! declare {
        ($forwarded:ty) => {
            cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                enum Bit:
                    TryFrom<core::ffi::c_short> + Into<::std::primitive::u64> + TryFrom<$forwarded>
                    + Into<Same<u8>> + AsRef<str>
                {
                    Off, On
                }
            }
        };
    }
    declare!(i8);

    assert_eq!((Bit::try_from(1_i16), Bit::try_from(1_i8)), (Ok(Bit::On), Ok(Bit::On)));
    assert_eq!((u64::from(Bit::On), u8::from(Bit::On), Bit::On.as_ref()), (1, 1, "On"));
}

#[cfg(feature = "serde")]
mod deserialize {
    use serde::de::value::{
        BytesDeserializer, Error, F64Deserializer, I128Deserializer, U32Deserializer,
    };
    use serde::de::{Error as _, Visitor};
    use serde::{Deserialize, Deserializer};

    use super::{Cyclic, cyclic_enum, cyclic_order};

    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Strict: Deserialize(exact) {
            Baud named "9600", Zero named "0", Below named "-1", On named "true", DarkBlue,
        }

        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Open: Deserialize(or Other, ignore_case) { Baud named "9600", Mb, MB, Other detached }

        #[derive(Clone, Copy, Debug)]
        enum Speed: Deserialize(as_enum) { Fast named "fast" | "quick" after Slow, Slow }
    }

    fn from_toml<E: Cyclic + for<'de> Deserialize<'de>>(value: &str) -> Option<&'static str> {
        #[derive(Deserialize)]
        struct Settings<E> {
            key: E,
        }
        toml::from_str::<Settings<E>>(&format!("key = {value}")).ok().map(|read| read.key.name())
    }

    #[test]
    fn an_integer_or_a_boolean_is_read_as_its_text() {
        let accepted = ["9600", "9_600", "0", "-1", "true", "'DarkBlue'"].map(from_toml::<Strict>);
        assert_eq!(accepted, ["9600", "9600", "0", "-1", "true", "DarkBlue"].map(Some));
        assert_eq!(["1", "false", "9600.0", "'darkblue'"].map(from_toml::<Strict>), [None; 4]);
        assert_eq!(Strict::deserialize(I128Deserializer::<Error>::new(-1)), Ok(Strict::Below));
    }

    #[test]
    fn or_takes_any_name_or_number_but_no_other_shape() {
        assert_eq!(["9600", "'MB'"].map(from_toml::<Open>), ["9600", "MB"].map(Some));
        let unknown = ["'mauve'", "''", "'mb'", "' MB'", "300", "true"];
        assert_eq!(unknown.map(from_toml::<Open>), [Some("Other"); 6]);
        assert_eq!(["[]", "{}", "['Mb']"].map(from_toml::<Open>), [None; 3]);
        assert_eq!(Open::deserialize(BytesDeserializer::<Error>::new(b"\xFF")), Ok(Open::Other));
    }

    #[test]
    fn as_enum_says_what_it_expected() {
        let expected = r#"expected the name of a Speed, such as "Slow""#;
        assert_eq!(
            Speed::deserialize(F64Deserializer::<Error>::new(1.5)).unwrap_err().to_string(),
            format!("invalid type: floating point `1.5`, {expected}")
        );
        assert_eq!(
            Speed::deserialize(U32Deserializer::<Error>::new(2)).unwrap_err().to_string(),
            format!("invalid value: integer `2`, {expected}, or a number below 2")
        );
    }

    #[test]
    fn as_enum_tells_the_format_its_names_as_declared_and_then_its_aliases() {
        /// A format that only reports what it was told.
        struct Listener;

        impl<'de> Deserializer<'de> for Listener {
            type Error = Error;

            fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
                Err(Error::custom("no enum was asked for"))
            }

            fn deserialize_enum<V: Visitor<'de>>(
                self,
                name: &str,
                variants: &[&str],
                _: V,
            ) -> Result<V::Value, Error> {
                Err(Error::custom(format!("{name}: {}", variants.join(" "))))
            }

            serde::forward_to_deserialize_any! {
                bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
                unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
            }
        }
        assert_eq!(Speed::deserialize(Listener).unwrap_err().to_string(), "Speed: fast Slow quick");
    }

    #[test]
    fn an_order_has_a_fallback_too() {
        cyclic_order! {
            #[derive(Clone, Copy)]
            struct Sign(std::cmp::Ordering): Deserialize(forgiving, or Equal) { Less, Equal, Greater }
        }
        assert_eq!(["'less'", "'more'"].map(from_toml::<Sign>), ["Less", "Equal"].map(Some));
    }
}
