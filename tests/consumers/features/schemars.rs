cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Light: JsonSchema { Red, DarkBlue }
}

#[test]
fn the_feature_works() {
    assert_eq!(schemars::schema_for!(Light).get("enum").unwrap()[1], "DarkBlue");
}
