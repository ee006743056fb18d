//! One job of a driver, done one way, as chosen by `--cfg`. It is linked and measured, not run.

#![no_std]
#![no_main]

use core::hint::black_box;

#[cfg(with = "ours")]
mod way {
    use cyclic_enum::{Set, cyclic_enum, set};

    cyclic_enum! {
        #[derive(Clone, Copy)]
        pub enum Rate: FromRepr<u8> + Inherent(rotate_with_carry) + Add<i8> -> bits: u8, hertz: u32, label: &'static str {
            Slow => (0b10, 8, "slow"),
            Normal => (0b00, 128, "normal"),
            Fast => (0b11, 475, "fast"),
            Turbo => (0b01, 860, "turbo"),
        }

        #[derive(Clone, Copy)]
        pub enum Reply: FromRepr<u8> { Ack = 0x06, Nak = 0x15, Sample = 0x53, Reset = 0xFE }

        #[derive(Clone, Copy)]
        pub enum Low: Bits<u8> { A, B, C, D }

        #[derive(Clone, Copy)]
        pub enum Gapped: Bits<u8>(positions) { A = 0, B = 1, C = 4, D = 7 }
    }

    pub static NOISY: Set<Rate> = set![Rate::Turbo..=Rate::Slow];

    pub type LowFlags = Set<Low>;
    pub type GappedFlags = Set<Gapped>;
}

#[cfg(with = "hand")]
mod way {
    #[derive(Clone, Copy)]
    pub enum Rate {
        Slow,
        Normal,
        Fast,
        Turbo,
    }

    impl Rate {
        pub const fn hertz(self) -> u32 {
            match self {
                Self::Slow => 8,
                Self::Normal => 128,
                Self::Fast => 475,
                Self::Turbo => 860,
            }
        }

        pub const fn from_repr(number: u8) -> Option<Self> {
            match number {
                0 => Some(Self::Slow),
                1 => Some(Self::Normal),
                2 => Some(Self::Fast),
                3 => Some(Self::Turbo),
                _ => None,
            }
        }

        /// Unlike ours, this overflows for the greatest steps.
        pub fn rotate_with_carry(self, steps: isize) -> (Self, isize) {
            let total = self as isize + steps;
            let rate = u8::try_from(total.rem_euclid(4)).ok().and_then(Self::from_repr);
            (rate.unwrap_or(self), total.div_euclid(4))
        }
    }

    impl core::ops::Add<i8> for Rate {
        type Output = Self;

        fn add(self, steps: i8) -> Self {
            Self::from_repr((self as u8).wrapping_add_signed(steps).rem_euclid(4)).unwrap_or(self)
        }
    }

    pub struct Rates(u8);

    impl Rates {
        pub const fn contains(&self, rate: Rate) -> bool {
            self.0 >> rate as u8 & 1 == 1
        }
    }

    pub static NOISY: Rates = Rates(0b1001);

    pub enum Reply {
        Ack = 0x06,
        Nak = 0x15,
        Sample = 0x53,
        Reset = 0xFE,
    }

    impl Reply {
        pub const fn from_repr(number: u8) -> Option<Self> {
            match number {
                0x06 => Some(Self::Ack),
                0x15 => Some(Self::Nak),
                0x53 => Some(Self::Sample),
                0xFE => Some(Self::Reset),
                _ => None,
            }
        }
    }

    /// The byte of the register as it is, which is the least that flags can cost.
    pub struct Flags<const KNOWN: u8>(u8);

    impl<const KNOWN: u8> Flags<KNOWN> {
        pub const fn from_bits(bits: u8) -> Option<Self> {
            if bits & !KNOWN == 0 { Some(Self(bits)) } else { None }
        }

        pub const fn bits(self) -> u8 {
            self.0
        }
    }

    pub type LowFlags = Flags<0b1111>;
    pub type GappedFlags = Flags<0b1001_0011>;
}

#[inline(never)]
fn job(rate: way::Rate, byte: u8) {
    if cfg!(job = "accessor") {
        black_box(rate.hertz());
    } else if cfg!(job = "from_repr_dense") {
        black_box(way::Rate::from_repr(byte));
    } else if cfg!(job = "from_repr_sparse") {
        black_box(way::Reply::from_repr(byte));
    } else if cfg!(job = "bits_from_zero") {
        if let Some(flags) = way::LowFlags::from_bits(byte) {
            black_box(black_box(flags).bits());
        }
    } else if cfg!(job = "bits_with_gaps") {
        if let Some(flags) = way::GappedFlags::from_bits(byte) {
            black_box(black_box(flags).bits());
        }
    } else if cfg!(job = "range") {
        black_box(black_box(&way::NOISY).contains(rate));
    } else if cfg!(job = "carry") {
        black_box(rate.rotate_with_carry(black_box(1)));
    } else if cfg!(job = "add") {
        black_box(rate + byte.cast_signed());
    } else {
        black_box(byte);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        black_box(job as fn(way::Rate, u8))(black_box(way::Rate::Slow), black_box(1));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
