//! A library that offers serde and clap behind features of its own, as the guide shows.

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Backend:
        Display + RenameAll("kebab-case")
        + #[cfg(feature = "clap")] ValueEnum
        + #[cfg(feature = "serde")] Serialize
        + #[cfg(feature = "serde")] Deserialize
    {
        Software, OpenGl,
    }

    #[derive(Debug, PartialEq)]
    pub enum Driver as pub(crate) DriverKind:
        FromStr + #[cfg(feature = "serde")] Serialize + #[cfg(feature = "serde")] Deserialize
    {
        Builtin, Plugin(String) other,
    }
}

#[test]
fn the_other_extras_are_always_there() {
    assert_eq!(Backend::OpenGl.to_string(), "open-gl");
    assert_eq!("mesa".parse(), Ok(Driver::Plugin("mesa".into())));
}

#[test]
#[cfg(feature = "clap")]
fn clap_reads_the_name() {
    assert_eq!(clap::ValueEnum::from_str("open-gl", false), Ok(Backend::OpenGl));
}

#[test]
#[cfg(feature = "serde")]
fn serde_reads_what_it_writes() {
    let stored = r#"["open-gl","mesa"]"#;
    let read: (Backend, Driver) = serde_json::from_str(stored).unwrap();
    assert_eq!(serde_json::to_string(&read).unwrap(), stored);
}
