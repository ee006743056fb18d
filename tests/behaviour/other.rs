//! `other`: unknown input is kept. `tests/peers` compares it with `num_enum` and strum.

use std::convert::Infallible;

use cyclic_enum::{Cyclic, CyclicExt, cyclic_enum};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use static_assertions::assert_not_impl_any;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(i16)]
    enum Reply as ReplyKind: From<i16> + Into<i16> + Display + TryFrom<u8> {
        Ack = 6, Unknown(i16) other, Nak = -21, Reset = 99 detached,
    }

    #[derive(Clone, Debug, PartialEq)]
    enum Role as RoleKind:
        Display + AsRef<str> + Into<&'static str> + FromStr + TryFrom<&str> + RenameAll("lowercase")
    {
        Author named "author" | "writer", Editor, Custom(String) other,
    }
}

macro_rules! declare_exact {
    ($($serde:tt)*) => {
        cyclic_enum! {
            #[derive(Clone, Debug, PartialEq)]
            enum Word as WordKind: Display + FromStr(exact) $($serde)* {
                Ab, Ba named "ba", Other(Box<str>) other, Off named "b" detached,
            }
        }
    };
}
#[cfg(feature = "serde")]
declare_exact!(+ Serialize + Deserialize);
#[cfg(not(feature = "serde"))]
declare_exact!();

#[test]
fn the_variants_own_name_and_discriminant_go_into_the_field_too() {
    assert_eq!(
        [6, 7, -21, 99].map(Reply::from),
        [Reply::Ack, Reply::Unknown(7), Reply::Nak, Reply::Reset]
    );
    for text in ["custom", "Custom", " chef ", ""] {
        assert_eq!(text.parse::<Role>(), Ok::<_, Infallible>(Role::Custom(text.into())));
        assert_eq!(Role::try_from(text), text.parse());
    }
    assert_eq!([" Writer", "EDITOR"].map(str::parse), [Ok(Role::Author), Ok(Role::Editor)]);
}

#[test]
fn the_field_is_shown_in_place_of_the_name() {
    let chef = Role::Custom("chef".into());
    assert_eq!(
        format!("{chef:>5} {} {:>4} {}", Role::Author, Reply::Unknown(-3), Reply::Ack),
        " chef author   -3 Ack"
    );
    assert_eq!([chef.as_ref(), Role::Editor.as_ref()], ["chef", "editor"]);
}

#[test]
fn the_kind_gets_the_extras_for_names_and_uses_the_variants_own() {
    let custom = RoleKind::Custom;
    assert_eq!([custom.to_string().as_str(), custom.as_ref(), custom.into()], ["custom"; 3]);
    assert_eq!(["Custom".parse(), RoleKind::try_from("custom")], [Ok(custom), Ok(custom)]);
    assert!("chef".parse::<RoleKind>().is_err());
    assert_eq!(ReplyKind::Unknown.to_string(), "Unknown");
}

// These would lose the field, or make up a number for it.
assert_not_impl_any!(Role: Into<&'static str>);
assert_not_impl_any!(ReplyKind: From<i16>, Into<i16>);

#[test]
#[cfg(feature = "serde")]
fn a_set_of_kinds_is_stored_by_their_names() {
    let kinds = cyclic_enum::set![WordKind::Ba, WordKind::Other];
    assert_eq!(serde_json::to_string(&kinds).unwrap(), r#"["ba","Other"]"#);
    assert_eq!(serde_json::from_str(r#"["ba","Other"]"#).ok(), Some(kinds));
    assert!(serde_json::from_str::<WordKind>(r#""chef""#).is_err());
}

#[test]
fn the_field_needs_only_the_traits_that_its_extras_use() {
    #[derive(Debug, PartialEq)]
    struct Length(usize);

    impl From<&str> for Length {
        fn from(text: &str) -> Self {
            Self(text.len())
        }
    }

    cyclic_enum! {
        enum Shown as ShownKind: Display + AsRef<str> { Known, Other(&'static str) other }

        #[derive(Debug, PartialEq)]
        enum Parsed as ParsedKind: FromStr + TryFrom<&str> { Known, Other(Length) other }
    }
    assert_eq!(
        [Shown::Other("text").to_string().as_str(), Shown::Other("text").as_ref()],
        ["text"; 2]
    );
    assert_eq!(Parsed::try_from("text"), Ok(Parsed::Other(Length(4))));
}

#[test]
fn in_the_kind_it_is_detached_and_keeps_its_discriminant() {
    assert_eq!(ReplyKind::CHAIN, [ReplyKind::Ack, ReplyKind::Nak]);
    assert!(!Reply::Unknown(1).kind().on_chain());
    assert_eq!(ReplyKind::try_from(7_u8), Ok(ReplyKind::Unknown));
}

#[test]
fn its_own_name_does_not_compete_with_another_variants() {
    macro_rules! check {
        ($strictness:ident: $($text:literal)*) => {{
            cyclic_enum! {
                #[derive(Debug, PartialEq)]
                enum Tag as TagKind: FromStr($strictness) {
                    Misc named "unknown", Unknown(String) named "Unknown" | "?" other,
                }
            }
            $(assert_eq!($text.parse(), Ok(Tag::Misc));)*
            for text in ["?", "", " "] {
                assert_eq!(text.parse(), Ok(Tag::Unknown(text.into())));
            }
        }};
    }
    check!(exact: "unknown");
    check!(ignore_case: "UNKNOWN" "Unknown");
    check!(forgiving: "UNKNOWN" "Unknown" " un_known");
}

#[test]
fn its_own_discriminant_need_not_fit_the_field() {
    cyclic_enum! {
        #[derive(Debug, PartialEq)]
        #[repr(u16)]
        enum Code as CodeKind: From<u8> + Into<u8> { Last = 255, Unknown(u8) other }
    }
    assert_eq!([0, 255].map(|byte| u8::from(Code::from(byte))), [0, 255]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2_000, rng_seed: RngSeed::Fixed(21), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_number_comes_out_as_it_went_in(number in prop_oneof![any::<i16>(), -30..110_i16]) {
        prop_assert_eq!(i16::from(Reply::from(number)), number);
    }

    #[test]
    fn a_text_comes_out_as_it_went_in(text in "[AaBb _]{0,3}|[Oo](ther|ff)|.*") {
        let Ok(word) = text.parse::<Word>();
        prop_assert_eq!(&word.to_string(), &text);
        prop_assert_eq!(word.kind() == WordKind::Other, !["Ab", "ba", "b"].contains(&&*text));

        #[cfg(feature = "serde")]
        {
            let (json, bytes) = (serde_json::to_string(&text).unwrap(), postcard::to_allocvec(&text).unwrap());
            prop_assert_eq!(&serde_json::from_str::<Word>(&json).unwrap(), &word);
            prop_assert_eq!(&postcard::from_bytes::<Word>(&bytes).unwrap(), &word);
            prop_assert_eq!(serde_json::to_string(&word).unwrap(), json);
            prop_assert_eq!(postcard::to_allocvec(&word).unwrap(), bytes);
        }
    }
}

#[test]
#[cfg(feature = "serde")]
fn deserialize_takes_a_strictness_of_its_own() {
    cyclic_enum! {
        #[derive(Debug, PartialEq)]
        enum Ink as InkKind: Deserialize(ignore_case) { Red, Other(String) other }
    }
    let read: Vec<Ink> = serde_json::from_str(r#"["RED", " Red"]"#).unwrap();
    assert_eq!(read, [Ink::Red, Ink::Other(" Red".into())]);
}

#[test]
#[allow(clippy::non_minimal_cfg, reason = "`cfg(true)` is newer than Rust 1.85")]
fn without_the_variant_that_cfg_removes_the_enum_is_one_without_other() {
    cyclic_enum! {
        enum Closed as ClosedKind: Display + AsRef<str> + Into<&'static str> + Into<u8> + FromStr(on_chain) {
            Known,
            /// Never there.
            #[cfg(any())]
            Rest(Missing) other,
        }

        #[derive(Debug, PartialEq)]
        enum Open as OpenKind: FromStr { Known, #[cfg(all())] Rest(String) other }
    }
    assert_eq!(
        [Closed::Known.to_string().as_str(), Closed::Known.as_ref(), Closed::Known.into()],
        ["Known"; 3]
    );
    assert_eq!([u8::from(Closed::Known), ClosedKind::Known.into()], [0; 2]);
    assert!("Rest".parse::<ClosedKind>().is_err());
    assert_eq!("Rest".parse(), Ok(Open::Rest("Rest".into())));
}
