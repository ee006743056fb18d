//! The declarations to compare, and the settings to compare them under.
//!
//! In a declaration, `«..»` is written only inside the macro, and `‹..›` only without it. `@[..]` is
//! an attribute, which is tried in each of the ways that one can be written. What follows `---`
//! stands after the macro call.

pub const SETTINGS: &[&str] = &[
    "",
    "#![deny(warnings)]",
    "#![warn(clippy::pedantic, clippy::nursery)]",
    "#![deny(clippy::all, nonstandard_style, deprecated, unused)]",
    "#![warn(missing_docs, missing_debug_implementations, unreachable_pub, unused_qualifications)]",
    "#![warn(unused_results, trivial_casts, trivial_numeric_casts, let_underscore, unused_macro_rules)]",
    "#![forbid(unsafe_code, rust_2018_idioms, future_incompatible)]",
    "#![forbid(deprecated)]",
    "#![warn(clippy::restriction)]",
];

pub const DECLARATIONS: &[&str] = &[
    // Names.
    "pub enum Mode { Normal, Insert, VisualMode }",
    "pub enum Mode «: Display + FromStr» { Normal, Insert «after Normal», VisualMode «after Insert» }",
    "enum Mode { Normal, Insert, VisualMode } --- pub fn f() { _ = [Mode::Normal, Mode::Insert, Mode::VisualMode]; }",
    "@[allow(clippy::enum_variant_names)] enum Mode { Normal, Insert «after Normal», VisualMode «after Insert» } \
     --- pub fn f() { _ = [Mode::Normal, Mode::Insert, Mode::VisualMode]; }",
    "enum Fruit { RedApple, GreenApple «detached», SourApple } \
     --- pub fn f() { _ = [Fruit::RedApple, Fruit::GreenApple, Fruit::SourApple]; }",
    "pub enum Divider { DIV_1, DIV_2 }",
    "pub enum Divider { DIV_1, DIV_2 «after DIV_1» }",
    "@[allow(non_camel_case_types)] pub enum Divider { DIV_1, DIV_2 «after DIV_1» }",
    "@[expect(non_camel_case_types)] pub enum Divider { DIV_1, DIV_2 «after DIV_1» }",
    "@[expect(non_camel_case_types)] pub enum Divider { Whole, Half «after Whole» }",
    "pub enum Divider { @[allow(nonstandard_style)] DIV_1, Half «after DIV_1» }",
    "@[deny(non_camel_case_types)] pub enum divider «: Display» { Whole, Half }",
    "enum Verb «: Display» { GET, PUT } --- pub fn f() { _ = [Verb::GET, Verb::PUT]; }",
    "enum Verb { GET, PUT «after GET» } --- pub fn f() { _ = [Verb::GET, Verb::PUT]; }",
    // Use and visibility.
    "enum Unused { Left, Right }",
    "enum Unused «: Display + FromStr + TryFrom<u8> + RenameAll(\"lowercase\")» { Left, Right }",
    "enum Unused { Left, Right «after Left» }",
    "@[allow(dead_code)] enum Unused { Left, Right }",
    "pub(crate) enum Side «: Display» { Left, Right } --- pub fn f() { _ = [Side::Left, Side::Right]; }",
    "@[must_use] @[non_exhaustive] pub enum Side «: TryFrom<u8>» { Left, Right «named \"r\"» }",
    // Docs and other attributes.
    "@[doc = \" Has a code_word.\"] pub enum Side «: Display» { @[doc = \" Has another_one.\"] Left, Right }",
    "@[doc = \" A side.\"] pub enum Side { @[doc = \" The left.\"] Left, @[doc(hidden)] Right «after Left» }",
    "@[derive(PartialEq)] pub enum Side { Left, Right «detached» }",
    "@[derive(Debug, Default, PartialEq, Eq)] pub enum Side «: Ord» { @[default] Left, Right «after Left» }",
    "@[allow(no_such_lint)] pub enum Side { @[allow(clippy::no_such_lint)] Left, Right «after Left» }",
    "pub enum Side { Left, #[cfg(no_such_cfg)] Middle «after Left», Right «after Middle» }",
    // Deprecation.
    "pub enum Tab «: TryFrom<u8>» { Home, @[deprecated] Feed «after Home», Help «after Feed» }",
    "pub enum Tab { Home, @[deprecated = \"gone\"] Feed } --- pub fn f() { _ = Tab::Feed; }",
    "@[deprecated(note = \"gone\")] pub enum Tab «: Display + Into<u8>» { Home, Feed «after Home» }",
    "pub enum Tab { Home, #[cfg_attr(any(), deprecated)] Feed «after Home» }",
    // Discriminants.
    "@[repr(u32)] pub enum Rate «: Into<u32>» { Slow = 1, Fast = 1000000 }",
    "@[repr(i8)] pub enum Rate { Slow = 1, Fast = 0xFF «after Slow» }",
    "@[repr(i8)] @[allow(overflowing_literals)] pub enum Rate { Slow = 1, Fast = 0xFF «after Slow» }",
    // Fields.
    "@[doc = \" A screen.\"] @[derive(Debug)] pub enum Screen «as Kind: Display» \
     { @[doc = \" The first.\"] Home, @[doc = \" The second.\"] Player(u8) }",
    "pub enum Screen «as Kind» { Home, Player { track: u32 } «after Home», HomeScreen(u8) «detached» }",
    "@[allow(non_camel_case_types)] pub enum Divider «as Kind» { DIV_1, DIV_N(u8) }",
    "pub enum Divider «as Kind» { Whole, @[expect(non_camel_case_types)] DIV_N(u8) }",
    "pub enum Tab «as Kind: Display» { Home, @[deprecated] Feed(u8) «after Home» }",
    "@[deprecated] pub enum Tab «as Kind: Display» { Home, Feed(u8) }",
    "@[repr(u8)] @[non_exhaustive] pub enum Reply «as Kind: From<u8> + Into<u8>» { Ack, Unknown(u8) «other» }",
    "enum Job «as Kind» { Idle, Busy(u8) } --- pub fn f() { for job in [Job::Idle, Job::Busy(1)] { if let Job::Busy(n) = job { _ = n; } } }",
    // Data, beside a `match` by hand that has the same attributes.
    "pub enum Rate «-> bits: i8» { Slow «=> 1», Fast «=> 0xFF» } \
     --- ‹pub const BITS: i8 = 0xFF;›",
    "pub enum Rate «-> bits: i8» { Slow «=> 1», @[allow(overflowing_literals)] Fast «=> 0xFF» } \
     --- ‹#[allow(overflowing_literals)] pub const BITS: i8 = 0xFF;›",
    "@[allow(overflowing_literals)] pub enum Rate «-> bits: i8» { Slow «=> 1», Fast «=> 0xFF» } \
     --- ‹#[allow(overflowing_literals)] pub const BITS: i8 = 0xFF;›",
    "pub enum Rate «-> hertz: f32» { Slow «=> 1.0», Fast «=> 3.1415» } \
     --- ‹pub const HERTZ: f32 = 3.1415;›",
    "pub enum Rate «-> hertz: u32» { Slow «=> 1», @[allow(clippy::identity_op)] Fast «=> 8 * 1» } \
     --- ‹#[allow(clippy::identity_op)] pub const HERTZ: u32 = 8 * 1;›",
];
