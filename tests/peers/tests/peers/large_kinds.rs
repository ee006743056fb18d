//! A large enum with `as`, whose variants have the attributes of other crates' derives.

use cyclic_enum::cyclic_enum;
use seq_macro::seq;

#[test]
fn hundreds_of_variants_may_have_the_attributes_of_any_derive() {
    seq!(N in 0..400 {
        cyclic_enum! {
            enum Open as OpenKind {
                #(#[doc = "A line."] V~N(()),)*
                #[non_exhaustive] Last,
            }

            #[derive(Debug, Default, clap::Subcommand, serde::Serialize, schemars::JsonSchema)]
            enum Command as CommandKind {
                #(#[doc = "A line."] V~N,)*
                #[command(name = "end")] #[serde(skip)] #[schemars(title = "End")] #[rustfmt::skip] #[default] Last,
            }

            #[cfg_attr(test, derive(strum::EnumMessage))]
            enum Word as WordKind {
                #(#[doc = "A line."] #[cfg_attr(test, strum(message = "Hello"), allow(unused))] V~N(()),)*
                #[cfg_attr(test, cfg_attr(all(), strum(message = "Bye"), deprecated))] #[cfg(any())] Gone,
            }
        }
    });
    assert_eq!([Open::Last.kind().index(), Command::default().kind().index()], [400; 2]);
    assert!(<Command as clap::Subcommand>::has_subcommand("end"));
    assert_eq!(
        (strum::EnumMessage::get_message(&Word::V399(())), WordKind::COUNT),
        (Some("Hello"), 400)
    );
}
