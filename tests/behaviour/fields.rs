//! An enum with fields, and its kind.

#![allow(clippy::non_minimal_cfg, reason = "`cfg(true)` is newer than Rust 1.85")]

use std::collections::HashSet;

use cyclic_enum::{Cyclic, Map, cyclic_enum, lookup, map, set};
use seq_macro::seq;

cyclic_enum! {
    #[derive(Clone, Debug, PartialEq)]
    pub enum Screen as ScreenKind: Display + AsRef<str> + Into<&'static str> + Into<u8> + FromStr + TryFrom<u8>
        -> icon: char
    {
        Search(String) after Player => '?',
        Home named "start" => 'H',
        Player { track: u32 } after Home => '>',
    }
}

impl ScreenKind {
    lookup! { const fn from_icon(icon: char) -> Option<Self>; }
}

fn screens() -> [Screen; 3] {
    [Screen::Home, Screen::Player { track: 3 }, Screen::Search("text".into())]
}

#[test]
fn the_kind_is_an_ordinary_cyclic_enum() {
    use ScreenKind::{Home, Player, Search};
    const VISITS: Map<ScreenKind, u8> = map! { Home => 1, _ => 0 };

    assert_eq!(ScreenKind::ALL.map(ScreenKind::next), [Player, Search, Home]);
    assert_eq!((ScreenKind::from_icon('>'), "START".parse()), (Some(Player), Ok(Home)));
    assert_eq!((set![Home, Search].next(Home), VISITS[Home]), (Some(Search), 1));
    assert_eq!(ScreenKind::try_from(0), Ok(Search));
    assert_eq!(HashSet::from(ScreenKind::ALL).len(), 3);
}

#[test]
fn each_variant_has_a_kind_and_only_one_without_fields_comes_back() {
    const HOME: ScreenKind = Screen::kind(&Screen::Home);
    const BACK: Option<Screen> = Screen::from_kind(HOME);

    assert_eq!(screens().each_ref().map(Screen::kind), ScreenKind::ALL);
    assert_eq!(screens().each_ref().map(ScreenKind::from), ScreenKind::ALL);
    assert_eq!(ScreenKind::ALL.map(Screen::from_kind), [Some(Screen::Home), None, None]);
    assert_eq!(BACK, Some(Screen::Home));
}

#[test]
fn both_enums_give_the_name_and_the_discriminant() {
    for (screen, (name, number)) in
        screens().into_iter().zip([("start", 1), ("Player", 2), ("Search", 0)])
    {
        let kind = screen.kind();
        assert_eq!(
            [format!("{screen:>7}"), format!("{kind:>7}")],
            [(); 2].map(|()| format!("{name:>7}"))
        );
        assert_eq!([screen.as_ref(), kind.as_ref()], [name; 2]);
        assert_eq!([<&str>::from(&screen), screen.clone().into(), kind.into()], [name; 3]);
        assert_eq!([u8::from(screen), u8::from(kind)], [number; 2]);
    }
}

#[test]
#[cfg(feature = "is-variant")]
fn both_enums_tell_which_variant_they_are() {
    cyclic_enum! {
        enum Input as InputKind: IsVariant { Text(()), EndOfFile, #[cfg(any())] Gone(Missing) }
    }
    const { assert!(InputKind::EndOfFile.is_end_of_file() && Input::is_end_of_file(&Input::EndOfFile)) };
    let inputs = [Input::Text(()), Input::EndOfFile];
    assert_eq!(inputs.each_ref().map(Input::is_text), [true, false]);
    assert_eq!(InputKind::ALL.map(InputKind::is_text), [true, false]);
}

#[test]
fn the_whole_needs_no_trait_and_may_hold_itself() {
    struct Opaque;
    cyclic_enum! {
        enum Tree as TreeKind { Leaf(Opaque), Node(Box<Self>, Box<Tree>), Empty {} }
    }
    let tree = Tree::Node(Box::new(Tree::Leaf(Opaque)), Box::new(Tree::Empty {}));
    let Tree::Node(left, right) = &tree else { unreachable!() };
    assert_eq!([left.kind(), tree.kind(), right.kind()], TreeKind::ALL);
    assert!(Tree::from_kind(TreeKind::Empty).is_some());
}

#[test]
fn braces_are_no_placeholder_without_fields_or_without_a_pair() {
    cyclic_enum! {
        enum Token as TokenKind: Display { Empty named "{}", Block {} named "{0}", Between(()) named "} {" }
    }
    let tokens = [Token::Empty, Token::Block {}, Token::Between(())];
    assert_eq!(tokens.map(|token| token.to_string()), ["{}", "{0}", "} {"]);
}

#[test]
fn cfg_works_on_variants_and_on_fields() {
    cyclic_enum! {
        #[derive(Debug, PartialEq)]
        enum Link as LinkKind: Display {
            Down,
            #[cfg(any())]
            Radio(missing::Antenna) after Down,
            #[allow(unused)]
            #[cfg(all())]
            Wire { #[cfg(any())] gone: Missing, speed: u32 } after Radio,
            #[cfg(any())]
            Off detached,
        }

        #[cfg(any())]
        enum Link as LinkKind { Gone(Missing) }
    }
    assert_eq!(Link::Wire { speed: 1 }.kind().prev(), LinkKind::Down);
    assert_eq!(<LinkKind as Cyclic>::NAMES, ["Down", "Wire"]);
}

#[test]
fn the_attributes_of_other_derives_stay_on_the_whole() {
    cyclic_enum! {
        #[derive(Debug, Default, thiserror::Error, serde::Serialize, schemars::JsonSchema)]
        #[cfg_attr(test, serde(tag = "type", content = "value"), non_exhaustive)]
        enum Failure as FailureKind: RenameAll("kebab-case") {
            #[default]
            #[error("timed out")]
            #[schemars(title = "Late")]
            TimedOut,
            #[error("bad number: {0}")]
            #[cfg_attr(all(), serde(skip), allow(unused))]
            BadNumber(#[from] std::num::ParseIntError),
            #[error("code {code}")]
            #[serde(rename = "remote")]
            #[rustfmt::skip]
            Remote { #[serde(rename = "c")] code: u8 },
        }
    }
    let remote = Failure::Remote { code: 4 };
    assert_eq!(serde_json::to_string(&remote).unwrap(), r#"{"type":"remote","value":{"c":4}}"#);
    assert_eq!((&*remote.to_string(), Failure::default().kind().name()), ("code 4", "timed-out"));
    assert_eq!(Failure::from("".parse::<u8>().unwrap_err()).kind(), FailureKind::BadNumber);
}

#[test]
#[cfg(feature = "serde")]
fn the_kind_is_stored_as_the_tag_of_the_derive() {
    cyclic_enum! {
        #[derive(serde::Serialize)]
        #[serde(tag = "type", rename_all = "snake_case")]
        enum Event as EventKind: Serialize + Deserialize + RenameAll("snake_case") {
            SignOut,
            #[serde(rename = "k", alias = "key", rename_all = "UPPERCASE")]
            Key { code: char } named "k",
            #[cfg_attr(test, serde(rename(deserialize = "in", serialize = r"o\ut")))]
            Pipe named r"o\ut",
            I2C named "i2_c",
        }

        #[derive(serde::Serialize)]
        #[serde(untagged)]
        enum Value as ValueKind: Serialize + RenameAll("lowercase") { Number(u8) }
    }
    let events = [Event::SignOut, Event::Key { code: 'a' }, Event::Pipe, Event::I2C];
    for event in events {
        let tag = serde_json::json!(event)["type"].take();
        assert_eq!(serde_json::json!(event.kind()), tag);
        assert_eq!(serde_json::from_value::<EventKind>(tag).unwrap(), event.kind());
    }
    assert_eq!(
        serde_json::json!((Value::Number(1), ValueKind::Number)).to_string(),
        r#"[1,"number"]"#
    );
}

#[test]
#[cfg(feature = "serde")]
fn the_kind_reads_every_tag_that_the_derive_reads() {
    cyclic_enum! {
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(rename_all(deserialize = "snake_case"))]
        enum Event as EventKind: Serialize + Deserialize(exact, or Unknown) {
            #[serde(alias = "Login")]
            SignIn named "SignIn" | "sign_in" | "Login",
            #[serde(rename(deserialize = "in"), rename(serialize = "out"))]
            Pipe named "out" | "in",
            Unknown named "Unknown" | "unknown",
        }
    }
    for tag in ["sign_in", "Login", "in"] {
        let event: Event = serde_json::from_value(tag.into()).unwrap();
        assert_eq!(serde_json::from_value::<EventKind>(tag.into()).unwrap(), event.kind());
        assert_eq!(serde_json::json!(event.kind()), serde_json::json!(event));
    }
}

#[test]
#[expect(dead_code, reason = "the fields are there for their size")]
fn the_kind_takes_only_the_integer_of_the_repr() {
    cyclic_enum! {
        #[repr(C, u16)]
        enum Frame as FrameKind { Ping = 0x100, Data([u8; 8]) }

        #[cfg_attr(test, repr(align(8), i8))]
        enum Aligned as AlignedKind { Low(u8) = i8::MIN, High }
    }
    assert_eq!((size_of::<FrameKind>(), Frame::Data([0; 8]).kind() as u16), (2, 0x101));
    assert_eq!((size_of::<AlignedKind>(), Aligned::Low(0).kind() as i8), (1, -128));
}

#[test]
fn an_enum_with_fields_may_be_large_and_well_documented() {
    macro_rules! declare {
        ($($doc:tt)*) => {
            seq!(N in 0..300 {
                cyclic_enum! {
                    $($doc)*
                    #[derive(Debug, thiserror::Error)]
                    enum Large as LargeKind { #(#[doc = "A line."] #[error("{0}")] V~N(u8),)* }
                }
            });
        };
    }
    seq!(N in 0..500 { declare!(#(#[doc = "A line."])*); });
    assert_eq!(Large::V299(1).kind().next(), LargeKind::V0);
}

/// The attribute of another crate may stand anywhere among those that the kind keeps.
#[test]
fn one_rare_attribute_is_found_at_each_place_in_a_list_of_each_length() {
    macro_rules! check {
        ([$($before:tt)*] [$($after:tt)*]) => {{
            cyclic_enum! {
                enum Rare as RareKind { $(#[doc = $before])* #[rustfmt::skip] First, $(#[doc = $after])* #[cfg(any())] Gone }
            }
            assert_eq!(RareKind::ALL, [Rare::First.kind()]);
        }};
        ($afters:tt for each of $($before:tt)*) => { $(check!($before with each of $afters);)* };
        ($before:tt with each of { $($after:tt)* }) => { $(check!($before $after);)* };
    }
    check!({ [] [""] ["" ""] ["" "" ""] } for each of [] [""] ["" ""] ["" "" ""] ["" "" "" ""] ["" "" "" "" ""]);
}

#[test]
fn an_outer_macro_can_forward_the_attributes_and_the_fields() {
    macro_rules! declare {
        ($(#[$attribute:meta])* $variant:ident($field:ty)) => {
            cyclic_enum! {
                #[derive(Debug, PartialEq, serde::Serialize)]
                enum Made as MadeKind: From<u8> { Zero, $(#[$attribute])* $variant($field) other }
            }
        };
    }
    declare!(
        #[doc = "Any other."]
        #[allow(non_camel_case_types)]
        #[serde(rename = "x")]
        any_other(u8)
    );
    assert_eq!(Made::from(7), Made::any_other(7));
}

#[test]
fn the_kind_keeps_a_cfg_beside_an_attribute_that_is_forwarded() {
    macro_rules! declare {
        ($meta:meta, $path:path) => {
            cyclic_enum! {
                #[derive(serde::Serialize)]
                enum Whole as Kind { #[cfg_attr(test, $meta)] First, #[$meta] Second, #[cfg(any())] Gone }

                #[derive(serde::Serialize)]
                enum ByPath as ByPathKind { #[$path(rename = "1")] First }
            }
        };
    }
    declare!(serde(rename = "x"), serde);
    assert_eq!(Kind::ALL, [Whole::First.kind(), Whole::Second.kind()]);
    assert_eq!(
        serde_json::json!((ByPath::First, ByPathKind::First.name())).to_string(),
        r#"["1","First"]"#
    );
}

#[test]
fn a_repr_may_be_forwarded_as_tokens_or_where_no_discriminant_is_written() {
    macro_rules! declare {
        (#$tokens:tt #[$meta:meta]) => {
            cyclic_enum! {
                #$tokens
                enum Mask as MaskKind: From<u8> { High = !0x0F, Rest(u8) other }

                #[$meta]
                enum Count as CountKind: From<u8> { Zero, Rest(u8) other }
            }
        };
    }
    declare!(#[repr(u8)] #[repr(u8)]);
    assert!(matches!([0xF0, 1].map(Mask::from), [Mask::High, Mask::Rest(1)]));
    assert!(matches!([0, 1].map(Count::from), [Count::Zero, Count::Rest(1)]));
}
