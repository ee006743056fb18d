//! More variants than a byte can count, and the largest arguments that a `usize` can hold.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{CyclicExt, Set};
use firmware::check;

const COUNT: u16 = 300;

seq_macro::seq!(N in 0..300 {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, PartialEq)]
        enum Step { #(S~N,)* }
    }
});

firmware::entry!(checks);

fn checks() {
    for (number, step) in (0..COUNT).zip(Step::iter()) {
        let step = black_box(step);
        check!(step as u16 == number);

        for steps in black_box([isize::MIN, isize::MAX, -1]) {
            let expected = (i64::from(number) + steps as i64).rem_euclid(COUNT.into());
            check!(step.rotate(steps) as i64 == expected);
        }
        check!(step.checked_step(black_box(isize::MAX)).is_none());
        check!(step.saturating_step(black_box(isize::MIN)) == Step::S0);

        check!(step.distance_to(Step::S7) == Some(((COUNT + 7 - number) % COUNT).into()));

        let mut lap = step.lap();
        check!(lap.nth(black_box(usize::MAX)).is_none() && lap.next().is_none());

        let others = !Set::from([step]);
        check!(others.len() == 299 && (!others).next(Step::S150) == Some(step));
    }
}
