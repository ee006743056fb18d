cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Light: ValueEnum { Red, DarkBlue }
}

#[test]
fn the_feature_works() {
    assert_eq!(clap::ValueEnum::from_str("darkblue", true), Ok(Light::DarkBlue));
}
