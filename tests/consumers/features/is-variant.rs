cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Light: IsVariant { Red, DarkBlue }
}

#[test]
fn the_feature_works() {
    assert!(Light::Red.next().is_dark_blue());
}
