cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day -> hours: u8 {
        Mon => 8,
        Tue after => 6,
    }
}

impl Day {
    cyclic_enum::lookup! {
        const fn from_hours(hours: u8) -> Option<Self>;
    }
}

fn main() {
    let _ = Day::from_hours(Day::Tue.hours());
}
