cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Screen as ScreenKind: Display { Home Search(String), Player { track: u32 } }
}

fn main() {
    let _ = [Screen::Search(String::new()), Screen::Player { track: 3 }].map(|screen| screen.to_string());
}
