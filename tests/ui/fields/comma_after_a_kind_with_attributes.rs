cyclic_enum::cyclic_enum! {
    enum Event as #[derive(PartialOrd)] pub(crate) EventKind: Display, FromStr { Key(char), Quit }
}

fn main() {
    assert!(Event::Quit.kind() > EventKind::Key);
}
