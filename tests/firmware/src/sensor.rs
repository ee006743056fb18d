//! A driver for a made-up sensor, which needs no other enum crate.

use cyclic_enum::{Set, cyclic_enum, lookup, set};

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    #[cfg_attr(target_arch = "arm", derive(defmt::Format))]
    pub enum Rate ->
        /// The two low bits of the register `Config`.
        pub(self) bits: u8,
        /// Samples a second.
        hertz: u16,
    {
        Slow => (0b10, 8),
        Normal => (0b00, 128),
        Fast => (0b11, 860),
    }

    /// A bit of the register `Status`.
    #[derive(Clone, Copy, PartialEq)]
    #[cfg_attr(target_arch = "arm", derive(defmt::Format))]
    pub enum Flag: Bits<u8>(positions) + BitOr { Ready = 0, Busy = 1, Overrun = 4, Brownout = 7 }

    /// The first byte of a message from the sensor.
    #[derive(Clone, Copy, PartialEq)]
    pub enum Reply: From<u8>(or Unknown) { Sample = 0x53, Ack = 0x06, Nak = 0x15, Unknown detached }

    /// The register `Filter`. A later revision of the sensor has more filters than these.
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    pub enum Filter as FilterKind: From<u8> + Into<u8> { Off = 0, Mains = 50, Unknown(u8) other }

    #[derive(Clone, Copy)]
    pub enum Register: FromRepr<u8> + Into<u8> { Config = 1, Status, Reply, Filter }
}

impl Rate {
    const MASK: u8 = 0b11;

    lookup! { const fn from_bits(bits: u8) -> Option<Self>; }
}

const FAULTS: Set<Flag> = set![Flag::Ready, Flag::Busy].complement();

pub trait Bus {
    fn read(&mut self, address: u8) -> u8;
    fn write(&mut self, address: u8, value: u8);
}

pub struct Sensor<B>(pub B);

impl<B: Bus> Sensor<B> {
    /// `None` if the register holds the reserved value.
    pub fn rate(&mut self) -> Option<Rate> {
        Rate::from_bits(self.0.read(Register::Config.into()) & Rate::MASK)
    }

    pub fn set_rate(&mut self, rate: Rate) {
        let others = self.0.read(Register::Config.into()) & !Rate::MASK;
        self.0.write(Register::Config.into(), others | rate.bits());
    }

    /// `None` if a reserved bit is set, which means that the bus is faulty.
    pub fn status(&mut self) -> Option<Set<Flag>> {
        Set::from_bits(self.0.read(Register::Status.into()))
    }

    pub fn faults(&mut self) -> Set<Flag> {
        Set::from_bits_truncate(self.0.read(Register::Status.into())).intersection(FAULTS)
    }

    /// The sensor clears each flag that is written to it.
    pub fn clear(&mut self, flags: impl Into<Set<Flag>>) {
        self.0.write(Register::Status.into(), flags.into().bits());
    }

    /// Gives the filter that was set before, so that it can be restored.
    pub fn replace_filter(&mut self, filter: Filter) -> Filter {
        let before = self.0.read(Register::Filter.into()).into();
        self.0.write(Register::Filter.into(), filter.into());
        before
    }

    pub fn reply(&mut self) -> Reply {
        self.0.read(Register::Reply.into()).into()
    }
}
