//! A motor controller, driven through a script of inputs that the optimiser cannot see.

#![no_std]
#![no_main]

mod menu;
mod stepper;

use core::hint::black_box;

use cyclic_enum::{Map, set};
use firmware::check;
use menu::{Entry, Menu};
use stepper::{Drive, Phase, Stepper};

firmware::entry!(checks);

fn checks() {
    turn_the_motor();
    walk_the_menu();
}

fn turn_the_motor() {
    let script: [(&str, bool, &[u8]); 4] = [
        ("wave", true, &[0b1000, 0b0100, 0b0010, 0b0001, 0b1000]),
        ("Half Step\r\n", true, &[0b1100, 0b0100, 0b0110]),
        ("FULL_STEP", false, &[0b1100, 0b1001, 0b0011]),
        ("half-step", false, &[0b0010, 0b0110]),
    ];
    let mut motor = Stepper { phase: Phase::Idle, drive: Drive::FIRST };
    for (command, forward, patterns) in black_box(script) {
        let Ok(drive) = command.parse() else { firmware::fail(line!()) };
        motor.drive = drive;
        for &pattern in patterns {
            check!(motor.step(forward) == pattern);
        }
    }
    check!(black_box("quarter-step").parse::<Drive>().is_err());
    check!(black_box(Phase::Da).next() == Phase::A && black_box(Phase::B).prev() == Phase::Ab);
    check!(black_box(Phase::Idle).next() == Phase::Idle);
}

fn walk_the_menu() {
    let mut menu = Menu {
        cursor: Entry::FIRST,
        enabled: !set![Entry::Calibrate],
        times_selected: Map::default(),
    };
    let script = [(3, "Speed"), (11, "Speed"), (3, "About"), (3, "Jog"), (7, "Jog"), (2, "About")];
    for (pin, display) in black_box(script) {
        check!(menu.press(pin) == display);
    }

    check!(Entry::from_name(black_box("CAL")).is_none());
    menu.enabled.extend(Entry::from_name(black_box("cal")));
    check!(menu.press(black_box(2)) == "Calibrate" && menu.press(black_box(11)) == "Calibrate");
    check!(menu.times_selected.as_slice() == [0, 1, 1, 0]);
}
