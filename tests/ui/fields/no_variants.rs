cyclic_enum::cyclic_enum! {
    enum Screen as ScreenKind {}
}

fn show(_: Screen, _: ScreenKind) {}

fn main() {}
