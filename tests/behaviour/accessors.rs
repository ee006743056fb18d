//! Several accessors, with their own attributes and visibility.

use cyclic_enum::{cyclic_enum, cyclic_order, lookup};

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Rate: Display ->
        /// The bits of the register.
        pub(crate) bits: u8,
        #[inline(always)]
        #[must_use = "a reason of our own"]
        hertz: u32,
        pub(self) taps: &'static [i8],
        #[cfg(any())]
        pub(in crate::accessors) absent: (),
        scale: fn(u8) -> u8,
    {
        Fast after Slow => (0b11, 860, &[1], (), |sample| sample / 2),
        #[cfg(any())]
        Gone after Fast => (does, not, compile),
        #[allow(overflowing_literals)]
        Slow => (0b00, 8, &[1, 0xFF], (), u8::reverse_bits),
        Off detached => OFF,
    }
}

type Row = (u8, u32, &'static [i8], (), fn(u8) -> u8);
const OFF: Row = (0b10, 0, &[], (), |_| 0);

impl Rate {
    lookup! {
        const fn from_bits(bits: u8) -> Option<Self>;
        const fn from_hertz(hertz: u32) -> Option<Self>;
    }

    const fn absent(self) -> usize {
        self.taps().len()
    }
}

#[test]
fn each_accessor_reads_its_own_column() {
    const FASTEST: u32 = Rate::LAST.hertz();

    assert_eq!((Rate::ALL.map(Rate::bits), FASTEST), ([0b00, 0b11, 0b10], 860));
    assert_eq!(Rate::ALL.map(Rate::taps), [&[1, -1][..], &[1], &[]]);
    assert_eq!(Rate::ALL.map(|rate| rate.scale()(2)), [64, 1, 0]);
    assert_eq!(Rate::Slow.absent(), 2);
}

#[test]
fn each_accessor_can_be_inverted() {
    assert_eq!([0b11, 0b01].map(Rate::from_bits), [Some(Rate::Fast), None]);
    assert_eq!([8, 9].map(Rate::from_hertz), [Some(Rate::Slow), None]);
}

#[test]
fn one_accessor_takes_the_whole_value_even_if_it_is_a_tuple() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Way -> pub(self) offset: (i8, i8), { Up => (0, 1), Left => (-1, 0) }

        #[derive(Clone, Copy)]
        enum Owner -> text: String { Nobody => String::new() }
    }
    assert_eq!((Way::Left.offset(), &*Owner::Nobody.text()), ((-1, 0), ""));
}

#[test]
#[allow(clippy::many_single_char_names)]
fn an_order_may_have_twelve() {
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Wide(Rate) -> a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, i: u8, j: u8, k: u8, l: u8 {
            Off => (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11),
            Slow => (20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31),
            Fast => (0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
        }
    }
    let w = Wide(Rate::Slow);
    let row = [w.a(), w.b(), w.c(), w.d(), w.e(), w.f(), w.g(), w.h(), w.i(), w.j(), w.k(), w.l()];
    assert!(row.into_iter().eq(20..32));
}

#[test]
fn a_macro_may_forward_the_accessors() {
    macro_rules! declare {
        ($($(#[$attribute:meta])* $vis:vis $accessor:ident: $type:ty),*) => {
            cyclic_enum::cyclic_enum! {
                #[derive(Clone, Copy)]
                pub enum Gain: Display -> label: char, $($(#[$attribute])* $vis $accessor: $type,)* {
                    Low => ('l', 1, Some(2)),
                }
            }
        };
    }
    mod driver {
        declare!(#[doc = "How many times."] pub(crate) factor: u8, pub limit: Option<u16>);
    }
    let low = driver::Gain::Low;
    assert_eq!((low.label(), low.factor(), low.limit()), ('l', 1, Some(2)));
}
