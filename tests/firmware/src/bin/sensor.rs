//! Runs the driver against a sensor in software, whose registers the optimiser cannot see.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{Map, Set, map};
use firmware::check;
use firmware::sensor::{Bus, Filter, Flag, Rate, Register, Reply, Sensor};

firmware::entry!(checks);

struct Chip(Map<Register, u8>);

impl Bus for Chip {
    fn read(&mut self, address: u8) -> u8 {
        Register::from_repr(black_box(address)).map_or(0xFF, |register| black_box(self.0[register]))
    }

    fn write(&mut self, address: u8, value: u8) {
        match Register::from_repr(black_box(address)) {
            Some(Register::Status) => self.0[Register::Status] &= !value,
            Some(register) => self.0[register] = value,
            None => firmware::fail(line!()),
        }
    }
}

fn checks() {
    let registers = const {
        map! { Register::Config => 0b1010_0001, Register::Status => 0x91, _ => 0x15 }
    };
    let mut sensor = Sensor(Chip(registers));

    check!(sensor.rate().is_none());
    sensor.set_rate(black_box(Rate::Normal).next());
    check!(sensor.0.read(1) == 0b1010_0011 && sensor.rate().map(Rate::hertz) == Some(860));

    check!(sensor.status() == Some(Flag::Ready | Flag::Overrun | Flag::Brownout));
    check!(sensor.faults() == Flag::Overrun | Flag::Brownout);
    sensor.clear(black_box(Flag::Overrun));
    check!(sensor.0.read(2) == 0x81 && sensor.faults() > Set::from(Flag::Overrun));
    sensor.0.0[Register::Status] = 0x04;
    check!(sensor.status().is_none() && sensor.faults().is_empty());

    check!(sensor.reply() == Reply::Nak);
    sensor.0.write(3, 0x54);
    check!(sensor.reply() == Reply::Unknown && sensor.0.read(5) == 0xFF);

    let unknown = sensor.replace_filter(black_box(Filter::Mains));
    check!(unknown == Filter::Unknown(0x15) && sensor.0.read(4) == 50);
    check!(sensor.replace_filter(unknown) == Filter::Mains && sensor.0.read(4) == 0x15);
}
