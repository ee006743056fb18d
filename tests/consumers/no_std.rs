//! Every macro, in a `no_std` library of any edition. `run` makes this the library of each project.

#![no_std]
#![forbid(unsafe_code)]

use cyclic_enum::{Map, Set, cyclic_enum, cyclic_order, lookup, map, set};

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Gear:
        Display + FromStr(ignore_case) + TryFrom<&str> + AsRef<str> + RenameAll("lowercase")
        + Ord + TryFrom<u8> + Into<u8> + FromRepr<u8> + Bits<u8>
        -> ratio: u8, pub teeth: u8
    {
        /// For the open road.
        High after Low => (1, 14),
        #[cfg(any())]
        Overdrive after High => (0, 11),
        Low named "low" | "l" => (3, 42),
    }
}

cyclic_enum! {
    #[derive(Debug, PartialEq)]
    #[repr(u8)]
    pub enum Fault as FaultKind: From<u8> + Into<u8> + Display { Stall = 1, Unknown(u8) other }
}

cyclic_order! {
    #[derive(Clone, Copy)]
    pub struct Downshift(pub Gear): Inherent(next as shift) { High, Low }
}

impl Gear {
    lookup! {
        pub const fn from_ratio(ratio: u8) -> Option<Self>;
    }
}

pub const TOWING: Set<Gear> = set![Gear::Low];
pub const TOP_SPEED: Map<Gear, u8> = map! { Gear::High => 90, Gear::Low => 30 };

pub const FACTORY_LIMITS: Map<Gear, u8> = map! { Gear::Low => 20, _ => 80 };
pub const TOWING_REGISTER: u8 = TOWING.to_u128() as u8;

#[test]
fn every_macro_works() {
    assert_eq!(Gear::from_ratio(3), "L".parse().ok());
    assert_eq!(TOWING.next(Gear::High), Some(Downshift(Gear::High).shift().0));
    assert_eq!((TOWING.bits(), Gear::from_repr(0).map(Gear::teeth)), (0b10, Some(14)));
    assert_eq!(TOP_SPEED[Gear::FIRST.next()], 90);
    assert_eq!((FACTORY_LIMITS.as_array(), TOWING_REGISTER), (&[20, 80], 0b10));
    assert_eq!((Fault::from(1).kind(), u8::from(Fault::from(99))), (FaultKind::Stall, 99));
}
