//! Parses names with letters outside ASCII. AVR has no room in RAM for the table of capitals.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::check;

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    enum Month: FromStr { Februar, März }
}

firmware::entry!(checks);

fn checks() {
    check!(black_box("märZ").parse().ok() == Some(Month::März));
    check!(black_box("MÄRZ").parse().ok() == cfg!(not(target_arch = "avr")).then_some(Month::März));
}
