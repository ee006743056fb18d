//! The macros beside hostile neighbours: no prelude, and the user's own item under every name.

/// Uses every macro and extra, through nothing that the surrounding module could have redefined.
macro_rules! use_everything {
    ($($feature_extras:tt)*) => {
        ::cyclic_enum::cyclic_enum! {
            #[derive(::core::clone::Clone, ::core::marker::Copy)]
            pub enum Odd:
                Display + FromStr + Ord + RenameAll("snake_case") + TryFrom<::core::primitive::u8>
                + Into<::core::primitive::u8> + AsRef<str> + Into<&'static str> + TryFrom<&str>
                + FromRepr<::core::primitive::u8> + From<::core::primitive::i8>(or None)
                + Bits<::core::primitive::u16> + BitOr + Add<::core::primitive::i32> + Sub<Self>
                $($feature_extras)*
                -> code: ::core::primitive::u8
            {
                Error => 0, Err => 1, Item => 2, Output => 3, None => 4, Some => 5, Ok => 6,
                ALL named "every" => 7, FIRST => 8, COUNT => 9, LAST => 10, Odd => 11,
                #[cfg(any())]
                Gone => 12,
            }

            /// Documented.
            #[derive(::core::clone::Clone, ::core::marker::Copy)]
            pub enum Plan: FromStr(exact, on_chain) $($feature_extras)* {
                /// Documented.
                Sizes after Cyclic, Cyclic, Probe detached,
            }
        }

        ::cyclic_enum::cyclic_enum! {
            pub enum Whole as Kind:
                Display + From<::core::primitive::u8> + Into<::core::primitive::u8> + Inherent(next as up, distance_to, on_chain, ..)
                + TryFrom<::core::primitive::u16>(on_chain, error: () = ::core::mem::drop)
            {
                Some, None(::core::primitive::u8) other,
            }

            pub enum Spoken as Word: Display + AsRef<str> + FromStr + TryFrom<&str> $($feature_extras)* {
                Ok, Err(::std::string::String) other,
            }
        }

        ::cyclic_enum::cyclic_order! {
            #[derive(::core::clone::Clone, ::core::marker::Copy)]
            pub struct Row(pub Plan): Display $($feature_extras)* -> left: (), pub right: () {
                Probe => ((), ()), Sizes => ((), ()), Cyclic => ((), ()),
            }
        }

        impl Odd {
            ::cyclic_enum::lookup! {
                pub const fn from_code(code: ::core::primitive::u8) -> Option<Self>;
            }
        }

        impl ::core::cmp::PartialEq for Odd {
            fn eq(&self, that: &Self) -> ::core::primitive::bool {
                self.code() == that.code()
            }
        }

        impl ::core::cmp::Eq for Odd {}

        pub const SET: ::cyclic_enum::Set<Odd> = ::cyclic_enum::set![Odd::FIRST, Odd::None..=Odd::None];
        pub const MAP: ::cyclic_enum::Map<Row, ::core::primitive::u8> = ::cyclic_enum::map! {
            Row::LAST => 2, Row(Plan::Sizes) => 1, Row::FIRST => 0,
        };
        pub const REST: ::cyclic_enum::Map<Kind, ()> = ::cyclic_enum::map! { Kind::Some..=Kind::Some => (), _ => () };
    };
}

macro_rules! use_every_feature {
    () => {
        #[cfg(all(feature = "clap", feature = "is-variant", feature = "schemars", feature = "serde"))]
        use_everything!(+ Serialize + Deserialize + IsVariant + ValueEnum + JsonSchema);
        #[cfg(not(all(feature = "clap", feature = "is-variant", feature = "schemars", feature = "serde")))]
        use_everything!();

        #[cfg(feature = "serde")]
        ::cyclic_enum::cyclic_enum! {
            #[derive(::core::clone::Clone, ::core::marker::Copy)]
            pub enum Stored: Serialize(as_enum) + Deserialize(as_enum, ignore_case, or Error) { Ok, Error }
        }
    };
}

#[no_implicit_prelude]
#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]
mod bare {
    use_every_feature!();
}

#[allow(unused, nonstandard_style, clippy::upper_case_acronyms, clippy::enum_variant_names)]
mod crowded {
    macro_rules! impostors {
        (types: $($type:ident)*; constants: $($constant:ident)*; macros: $($macro:ident)*;) => {
            $(struct $type;)*
            $(const $constant: () = ();)*
            $(macro_rules! $macro { (never matches) => {}; })*
        };
    }
    impostors! {
        types: Option Some None Ok Err Default Copy Clone Sized Cyclic CyclicExt Sizes Probe From
            Into TryFrom AsRef Ord FromStr Exact Docs Iterator Set Map T E S D usize isize str bool i128 u16;
        constants: value index steps name text other formatter serializer deserializer rows variant
            kind key keys f ALL COUNT PLAN;
        macros: assert panic matches stringify concat unreachable compile_error write paste;
    }
    type Result<T> = ::core::result::Result<T, ()>;
    mod core {}
    mod fmt {}
    mod cmp {}
    mod serde {}
    mod clap {}
    mod schemars {}
    mod cyclic_enum {}

    trait Meddler {
        fn len(&self) {}
        fn index(&self) {}
        fn name(&self) {}
        fn next(&self) {}
        fn cmp(&self) {}
        fn pad(&self) {}
        fn key(&self) {}
        fn is(&self) {}
        fn check(&self) {}
        fn keep(&self) {}
        fn text(&self) {}
        fn search(&self) {}
        fn next_variant(&self) {}
    }
    impl<Any: ?::core::marker::Sized> Meddler for Any {}

    use_every_feature!();
}

#[test]
fn both_modules_behave() {
    macro_rules! check {
        ($module:ident) => {{
            use $module::{MAP, Odd, Plan, Row, SET};
            assert_eq!(<Odd as cyclic_enum::Cyclic>::FIRST.to_string(), "error");
            assert_eq!(Odd::FIRST.prev().name(), "every");
            assert!("ERR".parse() == Ok(Odd::Err) && Odd::try_from(4_u8) == Ok(Odd::None));
            #[cfg(feature = "serde")]
            assert_eq!(serde_json::from_str::<$module::Stored>("\"odd\"").unwrap().name(), "Error");
            assert!(
                Odd::from_repr(1) == Some(Odd::Err) && (Odd::from(-1_i8) | Odd::Error).bits() == 17
            );
            assert_eq!(
                ($module::Whole::from(9).to_string(), $module::REST.iter().len()),
                ("9".into(), 2)
            );
            assert_eq!("no".parse::<$module::Spoken>().unwrap().as_ref(), "no");
            assert_eq!((Row::FIRST.left(), Row::FIRST.right()), ((), ()));
            assert!(Odd::from_code(9) == Some(Odd::COUNT) && Odd::Some < Odd::Ok);
            assert_eq!(Row(Plan::FIRST.next()).next().to_string(), "Cyclic");
            assert_eq!(format!("{SET:?} {MAP:?}"), "{None, FIRST} {Probe: 0, Sizes: 1, Cyclic: 2}");
        }};
    }
    check!(bare);
    check!(crowded);
}

#[test]
fn the_type_may_hide_one_from_the_prelude_or_from_a_glob() {
    mod hiding {
        #[allow(unused_imports, clippy::wildcard_imports)]
        use std::cmp::*;

        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy)]
            pub enum Result: FromStr + TryFrom<u8> { Win, Loss }

            #[derive(Clone, Copy)]
            pub enum Ordering: Display { Rising, Falling }
        }
        cyclic_enum::cyclic_order! {
            #[derive(Clone, Copy)]
            pub struct Option(pub Result) { Loss, Win }
        }
    }
    assert_eq!(hiding::Option::FIRST.0.next().name(), "Win");
    assert_eq!(hiding::Ordering::Rising.next().to_string(), "Falling");
}
