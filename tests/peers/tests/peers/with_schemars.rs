//! `JsonSchema`, beside schemars' derive.

use std::collections::{BTreeMap, BTreeSet};

use cyclic_enum::{Map, Set, cyclic_enum, cyclic_order, set};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, schema_for};
use serde::Serialize;
use serde_json::{Value, json, to_value};

use crate::validator::{allows, is_valid};

/// The schema of what `T` writes, alone and inside another, for several drafts. The derive lists no
/// aliases, so it is no model for reading.
fn schemas<T: JsonSchema>() -> Vec<Schema> {
    let drafts =
        [SchemaSettings::draft2020_12(), SchemaSettings::draft07(), SchemaSettings::openapi3()];
    let both = |draft: SchemaSettings| {
        let mut generator = draft.for_serialize().into_generator();
        [generator.root_schema_for::<T>(), generator.root_schema_for::<Vec<Option<T>>>()]
    };
    drafts.into_iter().flat_map(both).collect()
}

macro_rules! assert_same_schema {
    ($(#$on_type:tt)* enum { $($(#$attribute:tt)* $variant:ident $name:literal $(| $alias:literal)*,)* }) => {{
        let ours = {
            cyclic_enum! {
                $(#$on_type)*
                #[derive(Clone, Copy)]
                enum Level: JsonSchema { $($(#$attribute)* $variant named $name $(| $alias)*,)* }
            }
            [schemas::<Level>(), schemas::<Set<Level>>()]
        };
        let theirs = {
            $(#$on_type)*
            #[derive(JsonSchema)]
            #[allow(dead_code)]
            enum Level {
                $($(#$attribute)* #[serde(rename = $name)] $variant,)*
            }
            [schemas::<Level>(), schemas::<BTreeSet<Level>>()]
        };
        assert_eq!(ours, theirs);
    }};
}

#[test]
#[allow(deprecated)]
fn the_schema_is_that_of_the_derive() {
    assert_same_schema!(enum { Low "low" | "l", VeryHigh "very_high", #[cfg(any())] Gone "gone", });
    assert_same_schema!(enum { Only "only", });
    assert_same_schema!(enum { #[doc = "Alone."] Only "only", });
    assert_same_schema! {
        /// # A title
        ///
        /// How much to say.
        ///   This line is indented.
        enum {
            /// A first paragraph.
            ///
            /// A second.
            Low "low",
            Middle "middle",
            /// # Only a title
            High "high",
            #[deprecated = "too loud"]
            Higher "higher",
            /** A block comment,
            over two lines. */
            Highest "highest",
            #[doc = concat!(" Put", " together.")]
            #[cfg_attr(all(), doc = "Under a condition.")]
            #[cfg_attr(any(), doc = "Under a false one.")]
            Computed "computed",
            ///
            Blank "blank",
            #[doc(hidden)]
            Last "last",
        }
    }
    assert_same_schema!(#[deprecated] enum { #[doc = "A."] A "a", #[doc = "B."] B "b", });
}

#[test]
fn an_order_has_the_schema_of_an_enum_declared_by_index() {
    /// A cup.
    #[derive(Clone, Copy, JsonSchema)]
    #[serde(rename = "Order")]
    enum Size {
        Small,
        Medium,
        /// For two.
        Large,
        Sample,
    }
    cyclic_order! {
        /// A cup.
        #[derive(Clone, Copy)]
        struct Order(Size): JsonSchema {
            Sample detached,
            /// For two.
            Large after Medium,
            Medium after Small,
            Small,
        }
    }
    assert_eq!(schemas::<Order>(), schemas::<Size>());
}

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Pane: Serialize + JsonSchema + RenameAll("kebab-case") {
        /// On the left.
        FileTree,
        Editor named "editor" | "text",
        Nowhere detached,
    }
}

#[test]
fn what_is_written_is_valid_and_nothing_else_is() {
    for pane in Pane::ALL {
        assert!(is_valid::<Pane>(&to_value(pane).unwrap()));
    }
    for wrong in [json!("FileTree"), json!("terminal"), json!(0), json!(null)] {
        assert!(!is_valid::<Pane>(&wrong), "{wrong}");
    }

    for set in [set![], set![Pane::Editor], Set::all()] {
        assert!(is_valid::<Set<Pane>>(&to_value(set).unwrap()));
    }
    for wrong in [json!(["editor", "editor"]), json!(["terminal"]), json!("editor")] {
        assert!(!is_valid::<Set<Pane>>(&wrong), "{wrong}");
    }

    assert!(is_valid::<Map<Pane, usize>>(&to_value(Map::from_fn(Pane::index)).unwrap()));
    for wrong in [
        json!({ "file-tree": 0, "editor": 1 }),
        json!({ "file-tree": 0, "editor": 1, "nowhere": "2" }),
        json!({ "file-tree": 0, "editor": 1, "nowhere": 2, "terminal": 3 }),
    ] {
        assert!(!is_valid::<Map<Pane, usize>>(&wrong), "{wrong}");
    }
    assert!(is_valid::<Map<Pane, Option<u8>>>(&json!({ "editor": 1 })));
}

#[test]
fn an_alias_is_valid_to_read_and_not_to_write() {
    fn read_and_written<T: JsonSchema>(instance: &Value) -> [bool; 2] {
        let settings = SchemaSettings::default;
        [settings().for_deserialize(), settings().for_serialize()]
            .map(|settings| settings.into_generator().into_root_schema_for::<T>())
            .map(|schema| allows(schema.into(), instance))
    }
    assert_eq!(read_and_written::<Pane>(&json!("editor")), [true, true]);
    assert_eq!(read_and_written::<Pane>(&json!("text")), [true, false]);
    assert_eq!(read_and_written::<Set<Pane>>(&json!(["text"])), [true, false]);

    let map = read_and_written::<Map<Pane, u8>>;
    assert_eq!(map(&json!({ "file-tree": 0, "editor": 1, "nowhere": 2 })), [true, true]);
    assert_eq!(map(&json!({ "file-tree": 0, "text": 1, "nowhere": 2 })), [true, false]);
    assert_eq!(map(&json!({ "file-tree": 0, "nowhere": 2 })), [false, false]);
}

#[test]
fn the_settings_of_the_example_are_valid() {
    let settings = toml::from_str(include_str!("../../../../docs/examples/logger.toml")).unwrap();
    assert!(is_valid::<crate::logger::Settings>(&settings));
    assert!(!is_valid::<crate::logger::Settings>(&json!({ "level": "loud" })));
}

#[test]
fn a_map_follows_the_names_of_a_derived_schema() {
    cyclic_enum! {
        #[derive(Clone, Copy, Serialize, JsonSchema)]
        #[serde(rename_all = "snake_case")]
        enum Derived { VeryLow, High }
    }
    assert!(is_valid::<Map<Derived, usize>>(&to_value(Map::from_fn(Derived::index)).unwrap()));
    assert!(!is_valid::<Map<Derived, usize>>(&json!({ "VeryLow": 0, "High": 1 })));
}

#[test]
fn two_enums_of_one_name_keep_their_own_schemas() {
    mod other {
        cyclic_enum::cyclic_enum! {
            #[derive(Clone, Copy)]
            pub enum Pane: JsonSchema { Glass }
        }
    }
    type Both = (Map<Pane, u8>, Pane, other::Pane);
    assert_eq!(schema_for!(Both).get("$defs").unwrap().as_object().unwrap().len(), 2);
}

/// schemars gives one definition to all types with the same id, even to generic types around them.
#[test]
fn each_collection_has_its_own_id_and_name() {
    fn labels<T: JsonSchema>() -> [String; 2] {
        [T::schema_id().into(), T::schema_name().into()]
    }
    assert_eq!(labels::<Set<Pane>>(), labels::<BTreeSet<Pane>>());
    assert_eq!(labels::<Map<Pane, u8>>()[1], "Map_from_each_Pane_to_uint8");
    assert_ne!(labels::<Map<Pane, u8>>()[0], labels::<Map<Pane, bool>>()[0]);
}

cyclic_enum! {
    /// What someone did.
    enum Role as RoleKind: Serialize + Deserialize + JsonSchema + RenameAll("lowercase") {
        /// Any other job.
        Custom(String) other,
        Author named "author" | "writer",
        /// Fixes the text.
        Editor,
    }
}

#[test]
fn the_schema_of_an_enum_with_other_accepts_all_that_it_writes_and_nothing_but_text() {
    let unknown =
        ["chef", "custom", "author", "Editor", "", "16"].map(|text| Role::Custom(text.into()));
    let roles: Vec<_> = unknown.into_iter().chain([Role::Author, Role::Editor]).collect();
    let written =
        SchemaSettings::default().for_serialize().into_generator().into_root_schema_for::<Role>();

    assert!(is_valid::<Vec<Role>>(&json!(roles)));
    assert!(roles.iter().all(|role| allows(written.clone().into(), &json!(role))));
    assert!(is_valid::<BTreeMap<Role, u8>>(&json!({ "author": 1, "chef": 2 })));
    for no_text in [json!(16), json!(true), json!(null), json!({ "custom": "chef" })] {
        assert!(!is_valid::<Role>(&no_text) && serde_json::from_value::<Role>(no_text).is_err());
    }
}

#[test]
fn the_schema_of_an_enum_with_other_offers_the_known_names() {
    let schema = schema_for!(Role).to_value();
    assert_eq!([&schema["title"], &schema["description"]], ["Role", "What someone did."]);
    assert_eq!(
        schema["anyOf"],
        json!([
            { "oneOf": [
                { "type": "string", "enum": ["author", "writer"] },
                { "type": "string", "const": "editor", "description": "Fixes the text." },
            ] },
            { "type": "string", "description": "Any other job." },
        ])
    );
    assert_eq!(["custom", "chef"].map(|text| is_valid::<RoleKind>(&json!(text))), [true, false]);
}

#[test]
fn beside_a_field_that_holds_a_number_the_kind_still_has_its_schema() {
    cyclic_enum! {
        enum Reply as ReplyKind: From<u8> + Into<u8> + JsonSchema { Ack, Unknown(u8) other }
    }
    assert!(is_valid::<ReplyKind>(&json!(Reply::from(9).kind().name())));
}

#[test]
fn a_kind_is_described_by_its_own_docs_or_else_by_those_of_its_enum() {
    cyclic_enum! {
        /// Something happened.
        enum Event as /** What happened. */ EventKind: JsonSchema { Quit }
    }
    let descriptions = [schema_for!(EventKind), schema_for!(RoleKind)]
        .map(|schema| schema.to_value()["description"].take());
    assert_eq!(descriptions, ["What happened.", "What someone did."]);
}
