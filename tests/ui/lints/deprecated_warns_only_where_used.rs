#![deny(deprecated)]

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tab: TryFrom<u8> -> key: char { Home => 'h', #[deprecated] Feed => 'f' }

    #[deprecated]
    #[derive(Clone, Copy)]
    enum Pane: Display { Left, Right }
}

fn main() {
    let _ = Tab::Feed;
    let _: Option<Pane> = None;
}
