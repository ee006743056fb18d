//! One job, done one way, on one enum, as chosen by `--cfg`. It is linked and measured, not run.

#![no_std]
#![no_main]

use core::hint::black_box;

use sample::Sample;

include!(concat!(env!("OUT_DIR"), "/samples.rs"));

#[cfg(with = "ours")]
mod way {
    use super::Sample;

    pub fn all() -> impl Iterator<Item = Sample> {
        cyclic_enum::CyclicExt::iter()
    }
}

#[cfg(with = "hand")]
mod way {
    use super::Sample;

    #[cfg(not(order = "shuffled"))]
    pub fn all() -> impl Iterator<Item = Sample> {
        (0..Sample::ALL.len()).filter_map(Sample::from_index)
    }

    #[cfg(order = "shuffled")]
    pub fn all() -> impl Iterator<Item = Sample> {
        Sample::ALL.iter().copied()
    }

    impl Sample {
        pub fn rotate(self, steps: isize) -> Self {
            let index = super::wrap(self.index(), steps, Self::ALL.len());
            if cfg!(order = "shuffled") {
                Self::ALL[index]
            } else {
                Self::from_index(index).unwrap_or(self)
            }
        }
    }
}

#[cfg(with = "strum")]
mod way {
    use strum::{EnumCount, IntoEnumIterator, VariantArray};

    use super::Sample;

    pub fn all() -> impl Iterator<Item = Sample> {
        Sample::iter()
    }

    impl Sample {
        /// strum gives no index, so where the discriminant is not one, this has to search.
        pub fn rotate(self, steps: isize) -> Self {
            if cfg!(order = "declared") {
                Self::from_repr(super::wrap(self as usize, steps, Self::COUNT)).unwrap_or(self)
            } else if cfg!(order = "from_one") {
                Self::from_repr(super::wrap(self as usize - 1, steps, Self::COUNT) + 1)
                    .unwrap_or(self)
            } else {
                let index = Self::VARIANTS.iter().position(|&other| other == self).unwrap_or(0);
                Self::VARIANTS[super::wrap(index, steps, Self::COUNT)]
            }
        }

        pub fn next(self) -> Self {
            self.rotate(1)
        }

        pub fn prev(self) -> Self {
            self.rotate(-1)
        }

        pub fn name(self) -> &'static str {
            self.into()
        }
    }
}

#[cfg(not(with = "ours"))]
fn wrap(index: usize, steps: isize, count: usize) -> usize {
    (index + steps.rem_euclid(count.cast_signed()).cast_unsigned()) % count
}

#[inline(never)]
fn job(variant: Sample, steps: isize) {
    if cfg!(job = "next") {
        black_box(variant.next());
    } else if cfg!(job = "prev") {
        black_box(variant.prev());
    } else if cfg!(job = "rotate") {
        black_box(variant.rotate(steps));
    } else if cfg!(job = "iterate") {
        for variant in way::all() {
            black_box(variant);
        }
    } else if cfg!(job = "name") {
        black_box(variant.name());
    } else {
        black_box(variant);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        black_box(job as fn(Sample, isize))(black_box(sample::ANY), black_box(1));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
