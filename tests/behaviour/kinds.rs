//! The attributes and the visibility of a kind.

use cyclic_enum::cyclic_enum;

mod library {
    cyclic_enum::cyclic_enum! {
        #[derive(Debug, PartialEq)]
        pub enum Event as #[derive(PartialOrd, Ord)] pub(crate) EventKind: Display { Key(char), Quit }

        #[derive(Debug, PartialEq)]
        #[repr(u8)]
        pub enum Reply as pub(self) ReplyKind: From<u8> + Into<u8> + Display { Ack = 6, Unknown(u8) other }

        enum Hidden as pub ShownKind { One, Two }
    }
}

#[test]
fn a_derive_after_as_is_the_kinds_alone() {
    use library::{Event, EventKind};

    static_assertions::assert_not_impl_any!(Event: PartialOrd);
    assert_eq!([Event::Quit.kind(), Event::Key('q').kind()].iter().min(), Some(&EventKind::Key));
    assert_eq!(Event::from_kind(EventKind::Quit), Some(Event::Quit));
}

#[test]
fn an_enum_with_a_private_kind_keeps_its_extras() {
    use library::Reply;

    assert_eq!([6, 7].map(|byte| Reply::from(byte).to_string()), ["Ack", "7"]);
    assert_eq!(u8::from(Reply::Unknown(9)), 9);
}

#[test]
fn a_kind_may_be_more_visible_than_its_enum() {
    assert_eq!(library::ShownKind::One.next(), library::ShownKind::Two);
}

#[test]
#[cfg(feature = "is-variant")]
fn the_enums_own_is_methods_have_its_visibility() {
    mod library {
        cyclic_enum::cyclic_enum! {
            pub enum Input as pub(self) InputKind: IsVariant { Text(()), End }
        }
    }
    assert_eq!([library::Input::Text(()).is_end(), library::Input::End.is_end()], [false, true]);
}

#[test]
fn the_kind_has_its_own_derives_with_their_attributes() {
    cyclic_enum! {
        #[derive(serde::Serialize)]
        enum Event as
            #[derive(serde::Serialize, clap::ValueEnum)]
            #[serde(rename_all = "snake_case")]
            #[repr(u16)]
            EventKind
        {
            /// Leaves the program.
            SignOut,
        }
    }
    assert_eq!(
        serde_json::json!((Event::SignOut, EventKind::SignOut)),
        serde_json::json!(["SignOut", "sign_out"])
    );
    let value = clap::ValueEnum::to_possible_value(&EventKind::SignOut).unwrap();
    assert_eq!(value.get_help().unwrap().to_string(), "Leaves the program");
    assert_eq!(size_of::<Option<EventKind>>(), 2);
}

#[test]
#[deny(deprecated, non_camel_case_types)]
fn the_generated_code_obeys_the_kinds_gates() {
    cyclic_enum! {
        enum Old as #[deprecated] #[allow(non_camel_case_types)] old_kind: Display { One }

        #[derive(Debug)]
        enum Alone as #[cfg(any())] Gone: Display { One }
    }
    assert_eq!(format!("{} {:?}", Old::One, Alone::One), "One One");
}

#[test]
fn an_outer_macro_can_forward_the_kinds_attributes_and_visibility() {
    macro_rules! declare {
        ($module:ident: $(#[$attribute:meta])* $vis:vis $kind:ident) => {
            mod $module {
                cyclic_enum::cyclic_enum! {
                    pub enum Whole as $(#[$attribute])* $vis $kind: Display { Low(()), High }
                }
            }
        };
    }
    declare!(open: #[derive(PartialOrd)] pub(crate) Kind);
    declare!(closed: Kind);
    assert!(open::Whole::Low(()).kind() < open::Kind::High);
    assert_eq!(closed::Whole::Low(()).to_string(), "Low");
}

#[test]
fn the_kind_may_have_a_repr_that_keeps_the_discriminants() {
    cyclic_enum! {
        enum Line as #[repr(u16)] LineKind: Into<i32> { Clock = 1 << 2, Data, #[cfg(any())] Gone }
    }
    assert_eq!([Line::Data as i32, LineKind::Data as i32, Line::Data.into()], [5; 3]);
    assert_eq!(size_of::<LineKind>(), 2);
}
