#[derive(Clone, Copy)]
enum Plain { Mon, Tue }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Day(Plain) -> hours: u8 {
        Mon => 8,
        Tue after => 6,
    }
}

impl Day {
    cyclic_enum::lookup! {
        const fn from_hours(hours: u8) -> Option<Self>;
    }
}

fn main() {}
