//! The generated code raises no lint, and allows none that the user forbids. Clippy's half of this
//! is checked when it runs over the tests.

#![deny(warnings, missing_docs, unreachable_pub, unused_qualifications, unused_results)]
#![deny(clippy::pedantic, clippy::nursery, clippy::same_name_method)]

use cyclic_enum::{Map, Set, cyclic_enum, cyclic_order, lookup, map, set};

macro_rules! declare {
    ($vis:vis $name:ident $order:ident $($extras:tt)*) => {
        cyclic_enum! {
            /// Documented.
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            $vis enum $name:
                Display + FromStr + Ord + TryFrom<u8> + Into<i64> + RenameAll("lowercase")
                + AsRef<str> + Into<&'static str> + TryFrom<&str>
                + FromRepr<u8> + From<u16>(or Two) + Bits<u8> + BitOr + Add<u8> + Sub<Self> $($extras)*
                -> key: &'static str
            {
                /// Documented.
                One after Two => "1",
                /// Documented.
                Two => "2",
                /// Documented.
                #[cfg(any())]
                Three detached => "3",
            }
        }
        cyclic_order! {
            /// Documented.
            #[derive(Clone, Copy, Debug)]
            $vis struct $order($vis $name): Inherent(next as flip, ALL as BOTH) ->
                same: u8,
                /// Documented.
                #[inline(never)]
                #[must_use = "documented"]
                own: u8,
                #[doc(alias = "other")]
                aliased: u8,
            {
                /// Documented.
                One => (0, 1, 2),
                Two => (0, 1, 2),
            }
        }
    };
}

declare!(pub Public PublicOrder);
declare!(Private PrivateOrder);
declare!(pub(super) Restricted RestrictedOrder);
#[cfg(all(feature = "clap", feature = "is-variant", feature = "schemars", feature = "serde"))]
declare!(pub Featured FeaturedOrder + Serialize + Deserialize + IsVariant + ValueEnum + JsonSchema);
#[cfg(all(feature = "clap", feature = "is-variant", feature = "schemars", feature = "serde"))]
declare!(pub(super) Unused UnusedOrder + IsVariant + ValueEnum(on_chain) + JsonSchema);
#[cfg(feature = "serde")]
declare!(pub Stored StoredOrder + Serialize(as_enum) + Deserialize(as_enum, forgiving, or Two));

cyclic_enum! {
    /// Documented.
    #[derive(Debug)]
    pub enum Whole as Kind: Display + From<u8> + Into<u8> + Inherent(next as up, pub(crate) rotate, on_chain, ..) {
        /// Documented.
        Known,
        /// Documented.
        #[deprecated = "documented"]
        #[expect(non_camel_case_types)]
        old,
        /// Documented.
        Unknown(u8) other,
    }

    /// Documented.
    #[derive(Debug)]
    pub enum Spoken as Word: Display + AsRef<str> + FromStr + TryFrom<&str> + TryFrom<u8>(error: u8 = |byte| byte) {
        /// Documented.
        Known,
        /// Documented.
        Unknown(String) other,
    }
}

impl Public {
    lookup! {
        /// Documented.
        pub const fn from_key(key: &str) -> Option<Self>;
    }
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Lonely: TryFrom<u8> -> number: u8 { Only => 1 }
}

/// A `forbid` turns any `allow` of the same lint into an error.
pub mod forbidding {
    #![forbid(deprecated, non_camel_case_types, rust_2018_idioms, unused, nonstandard_style)]

    cyclic_enum::cyclic_enum! {
        /// Documented.
        #[derive(Clone, Copy)]
        #[non_exhaustive]
        pub enum Hidden: Display + FromStr + TryFrom<u8> {
            /// Documented.
            Shown,
            #[doc(hidden)]
            Secret,
        }
    }
}

mod forbidding_beside_clap {
    #![forbid(deprecated, non_camel_case_types, rust_2018_idioms)]

    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, clap::ValueEnum)]
        pub(super) enum Flag { #[value(alias = "yes")] On, Off }
    }
}

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Retired: TryFrom<u8> + Into<u8> -> year: u16 {
        Current => 2024,
        #[deprecated = "use `Current`"]
        Old => 1999,
        #[deprecated(note = "use `Current`")]
        #[expect(non_camel_case_types)]
        older => 1980,
    }

    #[derive(Clone, Copy)]
    #[cfg_attr(all(), deprecated)]
    #[allow(nonstandard_style)]
    enum whole_type: Display + FromStr { a, b }
}

#[test]
fn the_types_work() {
    const SET: Set<Private> = set![Private::One, Private::One..=Private::One];
    const MAP: Map<Lonely, u8> = map! { Lonely::Only => 1 };
    const REST: Map<Private, u8> = map! { Private::One => 1, _ => 2 };
    const BOTH: Map<Private, u8> = map! { Private::One | Private::Two..=Private::Two => 1 };
    let words = map! { Private::One => String::new(), _ => "two".to_owned() };

    assert_eq!((REST[Private::Two], &*words[Private::Two]), (2, "two"));
    assert_eq!(BOTH.as_slice(), [1, 1]);
    assert_eq!((SET.len(), MAP[Lonely::Only.next()]), (1, 1));
    assert_eq!(PrivateOrder(Private::One).flip().0, Private::Two);
    assert_eq!(Public::from_key("2"), Some(Public::Two));
    assert_eq!(forbidding_beside_clap::Flag::On.next().name(), "Off");
    assert_eq!(Retired::Current.prev().year(), 1980);
}

macro_rules! forward {
    ($(#[$on_type:meta])* $name:ident { $($(#[$on_variant:meta])* $variant:ident)* }) => {
        cyclic_enum! {
            #[derive(Clone, Copy)]
            $(#[$on_type])*
            enum $name: TryFrom<u8> { $($(#[$on_variant])* $variant,)* }
        }
    };
}

forward! {
    #[allow(non_camel_case_types)]
    Forwarded { DIV_1 #[deprecated] DIV_2 }
}

/// Stands for another crate, whose names the user cannot change.
#[allow(non_camel_case_types)]
#[derive(Clone, Copy)]
enum Foreign {
    DIV_1,
    DIV_2,
}

cyclic_order! {
    #[derive(Clone, Copy)]
    struct Dividers(Foreign) { DIV_1 after DIV_2, DIV_2 }
}

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum OnVariant -> bits: i8 { #[allow(overflowing_literals)] All => 0xFF }

    #[derive(Clone, Copy)]
    #[cfg_attr(not(doc), must_use, cfg_attr(test, allow(overflowing_literals)))]
    enum OnType -> bits: i8 { All => 0xFF }

    #[derive(Clone, Copy)]
    #[allow(non_camel_case_types)]
    enum Meant { attached, r#detached }
}

#[test]
fn the_users_attributes_reach_the_generated_code() {
    assert_eq!(Forwarded::DIV_1.next().name(), "DIV_2");
    assert_eq!(Dividers::FIRST.name(), "DIV_2");
    assert_eq!((OnVariant::All.bits(), OnType::All.bits()), (-1, -1));
    assert_eq!(Meant::attached.next().name(), "detached");
}
