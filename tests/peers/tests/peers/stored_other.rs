//! The stored form of an enum with `other`.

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
