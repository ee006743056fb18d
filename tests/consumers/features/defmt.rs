/// A host has no logger, so this test stops short of logging. `tests/firmware` reads a real log.
#[test]
fn the_feature_works() {
    fn loggable<T: defmt::Format>(value: T) -> T {
        value
    }
    assert!(loggable("reverse".parse::<Gear>().err()).is_some());
}
