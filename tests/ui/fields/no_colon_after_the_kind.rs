cyclic_enum::cyclic_enum! {
    enum Event as EventKind Display { Key(char), Quit }
}

fn main() {
    let _: EventKind = Event::Quit.kind();
}
