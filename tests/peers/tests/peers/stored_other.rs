//! The stored form of an enum with `other`.

use std::collections::BTreeMap;
use std::fs;

use crate::formats::Format;

cyclic_enum::cyclic_enum! {
    #[derive(Debug, PartialEq)]
    enum Role as RoleKind: Serialize + Deserialize + RenameAll("snake_case") {
        CoEditor after Author,
        Custom(String) other,
        Author named "author" | "writer",
        Retired detached,
    }
}

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Staff {
    lead: Role,
    roles: Vec<Role>,
}

/// Version 0.2.0 wrote these files. They stand for data that users hold, so they never change.
#[test]
fn the_stored_forms_still_load_and_are_still_written() {
    // Unknown texts include the variant's own name, a near miss, and what looks like a number or a boolean.
    let unknown = ["chef de cuisine", "custom", "Author", "16", "true", "größer"];
    let mut roles = vec![Role::Author, Role::Retired];
    roles.extend(unknown.map(|text| Role::Custom(text.into())));
    let staff = Staff { lead: Role::CoEditor, roles };

    for format in Format::ALL {
        let stored = fs::read(format!("../fixtures/other.{}", format.name())).unwrap();
        assert_eq!(format.read::<Staff>(&stored).unwrap(), staff, "{format:?}");
        assert_eq!(format.write(&staff).unwrap(), stored, "{format:?}");
    }
}

#[test]
fn a_number_or_a_boolean_is_a_name_or_an_error_but_is_never_kept() {
    cyclic_enum::cyclic_enum! {
        #[derive(Debug, PartialEq)]
        enum Baud as BaudKind: Deserialize(ignore_case) { Slow named "9600", Off named "CUSTOM", Custom(String) other }
    }
    let read = |value| {
        toml::from_str::<BTreeMap<String, Baud>>(&format!("baud = {value}"))
            .map(|mut all| all.remove("baud"))
    };
    for unquoted in ["0x10", "1_000", "+5", "true"] {
        assert!(toml::from_str::<BTreeMap<String, String>>(&format!("baud = {unquoted}")).is_err());
        let error = read(unquoted).unwrap_err().to_string();
        assert!(error.contains("of a Baud in quotes"), "{error}");
    }
    assert_eq!(
        ["9600", "'0x10'", "'Custom'"].map(read),
        [Baud::Slow, Baud::Custom("0x10".into()), Baud::Off].map(Some).map(Ok)
    );
}

#[test]
fn a_long_unknown_text_reads_back_from_cbor() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Open: Deserialize(exact, or Unknown) { Known, Unknown }
    }
    let (role, mut bytes) = (Role::Custom("x".repeat(4097)), Vec::new());
    ciborium::into_writer(&role, &mut bytes).unwrap();
    assert_eq!(ciborium::from_reader::<Role, _>(&*bytes).unwrap(), role);
    assert_eq!(ciborium::from_reader::<Open, _>(&*bytes).unwrap(), Open::Unknown);
}
