//! `ValueEnum`, beside clap's derive.

use std::fmt::Display;

use clap::{Args, Command, FromArgMatches, ValueEnum};
use clap_complete::Shell;

/// Declares both enums from one list of doc comments, which takes in the odd ones too.
macro_rules! twins {
    ($($(#$attribute:tt)* $variant:ident $name:literal $(| $alias:literal)*,)*) => {
        mod ours {
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy, Debug, Default)]
                pub enum Level: Display + ValueEnum {
                    $($(#$attribute)* $variant named $name $(| $alias)*,)*
                }

                #[derive(Clone, Copy, Debug, Default)]
                pub enum Guarded: Display + ValueEnum(on_chain) {
                    /// Not for people to type.
                    Unknown named "unknown" | "?" detached,
                    $($(#$attribute)* $variant named $name $(| $alias)*,)*
                }
            }
        }

        mod theirs {
            #[derive(Clone, Copy, Debug, Default, clap::ValueEnum, strum::Display)]
            pub enum Level {
                $($(#$attribute)* #[value(name = $name $(, alias = $alias)*)] #[strum(to_string = $name)] $variant,)*
            }
        }
    };
}

twins! {
    /// One line.
    Trace "trace",
    /// A first paragraph that runs
    ///   over two lines.
    ///
    /// A second one, which is left out.
    Debug "debug" | "dbg" | "d",
    #[default]
    Info "info",
    ///
    /// It trails off...
    Warn "warn" | "warning",
    /** A block comment,
    with "quotes" and a \ in it. */
    VeryBad "very bad",
    #[doc = "Written out. Two sentences."]
    #[doc(alias = "worst")]
    Fatal "FATAL",
    #[cfg(any())]
    /// Absent.
    Gone "gone",
    ///
    Blank "blank",
}

#[derive(Args)]
struct Arguments<Level: ValueEnum + Default + Display + Send + Sync + 'static> {
    /// How much to say
    #[arg(long, value_enum, default_value_t)]
    log: Level,
    #[arg(long, value_enum, ignore_case = true)]
    alert: Option<Level>,
}

/// All that a tool with these arguments can print, and what it makes of some command lines.
fn transcript<Level>() -> Vec<String>
where
    Level: ValueEnum + Default + Display + Send + Sync + 'static,
{
    let command = || Arguments::<Level>::augment_args(Command::new("tool"));
    let completion = |shell| {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut command(), "tool", &mut script);
        String::from_utf8(script).unwrap()
    };
    let outcome = |line: &str| match command().try_get_matches_from(line.split(',')) {
        Ok(matches) => {
            let arguments = Arguments::<Level>::from_arg_matches(&matches).unwrap();
            format!("{} {:?}", arguments.log, arguments.alert.map(|level| level.to_string()))
        }
        Err(error) => error.to_string(),
    };
    let lines = [
        "tool",
        "tool,--log,warning",
        "tool,--help",
        "tool,-h",
        "tool,--log",
        "tool,--log,very bad",
        "tool,--log,d",
        "tool,--log,Warn",
        "tool,--log,warm",
        "tool,--log,unknown",
        "tool,--log,?",
        "tool,--log,gone",
        "tool,--alert,WARNING",
    ];
    let scripts = [Shell::Bash, Shell::Fish, Shell::Zsh].map(completion);
    lines.map(outcome).into_iter().chain(scripts).collect()
}

#[test]
fn help_errors_and_completions_are_those_of_the_derive() {
    let expected = transcript::<theirs::Level>();
    assert_eq!(expected[..2], ["info None", "warn None"]);
    assert!(expected[2].contains("A first paragraph that runs over two lines"), "{}", expected[2]);

    for transcript in [transcript::<ours::Level>(), transcript::<ours::Guarded>()] {
        for (ours, theirs) in transcript.iter().zip(&expected) {
            assert_eq!(ours, theirs);
        }
    }
}

fn offered<E: ValueEnum>() -> Vec<clap::builder::PossibleValue> {
    E::value_variants().iter().map(|variant| variant.to_possible_value().unwrap()).collect()
}

#[test]
fn values_are_listed_by_index_in_an_order_too() {
    #[derive(Clone, Copy, ValueEnum)]
    enum Size {
        /// For one.
        Small,
        #[value(alias = "l")]
        ExtraLarge,
        /// On the house.
        Sample,
    }
    cyclic_enum::cyclic_order! {
        #[derive(Clone, Copy)]
        struct Order(Size): ValueEnum + RenameAll("kebab-case") {
            /// On the house.
            Sample detached,
            ExtraLarge named "extra-large" | "l" after Small,
            /// For one.
            Small,
        }
    }
    assert_eq!(offered::<Order>(), offered::<Size>());
}

#[test]
fn a_doc_comment_that_a_macro_forwards_is_the_help_too() {
    macro_rules! forward {
        ($(#[$attribute:meta])*) => {{
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy)]
                enum Ours: ValueEnum + RenameAll("kebab-case") { $(#[$attribute])* OnlyOne }
            }
            #[derive(Clone, Copy, ValueEnum)]
            enum Theirs {
                $(#[$attribute])*
                OnlyOne,
            }
            (offered::<Ours>(), offered::<Theirs>())
        }};
    }
    let (ours, theirs) = forward! {
        /// It has "quotes", a \ and
        /// two lines.
    };
    assert!(theirs[0].get_help().is_some());
    assert_eq!(ours, theirs);
}

#[test]
fn a_detached_variant_has_no_value_just_as_a_skipped_one() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Ours: ValueEnum(on_chain) { On, Unset detached }
    }
    #[derive(Clone, Copy, ValueEnum)]
    enum Theirs {
        On,
        #[value(skip)]
        Unset,
    }
    assert_eq!(Ours::Unset.to_possible_value(), Theirs::Unset.to_possible_value());
}

#[test]
fn the_example_accepts_a_level_in_any_case() {
    let level = |text| {
        let command = <crate::logger::Arguments as clap::CommandFactory>::command();
        let matches = command.try_get_matches_from(["logger", "--level", text]).ok()?;
        matches.get_one::<crate::logger::Level>("level").map(|level| level.name())
    };
    assert_eq!(["WARN", "Warning", "loud"].map(level), [Some("warn"), Some("warn"), None]);
}
