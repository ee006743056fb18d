cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day -> hours: u8: Display { Mon => 8, Tue => 6 }
}

fn main() {
    let _ = (Day::Mon.to_string(), Day::Tue.hours());
}
