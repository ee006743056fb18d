//! A menu that three buttons drive.

use cyclic_enum::{Map, Set, cyclic_enum, lookup};

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    pub enum Button -> pin: u8 { Up => 2, Down => 3, Select => 11 }

    #[derive(Clone, Copy, PartialEq)]
    pub enum Entry {
        Speed after Jog,
        Jog,
        Calibrate named "Calibrate" | "cal" after Speed,
        About after Calibrate,
    }
}

impl Button {
    lookup! {
        pub const fn from_pin(pin: u8) -> Option<Self>;
    }
}

pub struct Menu {
    pub cursor: Entry,
    pub enabled: Set<Entry>,
    pub times_selected: Map<Entry, u8>,
}

impl Menu {
    /// Handles an edge on `pin`, and returns what to put on the display.
    pub fn press(&mut self, pin: u8) -> &'static str {
        let target = match Button::from_pin(pin) {
            Some(Button::Up) => self.enabled.prev(self.cursor),
            Some(Button::Down) => self.enabled.next(self.cursor),
            Some(Button::Select) => {
                self.times_selected[self.cursor] += 1;
                None
            }
            None => None,
        };
        self.cursor = target.unwrap_or(self.cursor);
        self.cursor.name()
    }
}
