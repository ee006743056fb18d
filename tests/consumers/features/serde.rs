cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Light: Serialize + Deserialize(forgiving) { Red, DarkBlue }
}

#[test]
fn the_feature_works() {
    let read: Light = serde_json::from_str(r#""dark-blue""#).unwrap();
    assert_eq!(serde_json::to_string(&read).unwrap(), r#""DarkBlue""#);
}
