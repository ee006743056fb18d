mod library {
    cyclic_enum::cyclic_enum! {
        pub enum Event as pub(self) EventKind { Key(char), Quit }
    }
}

fn main() {
    let _ = library::Event::from_kind;
}
