//! Steps in declared order. They must be right, and must add no constant data to the program.
//!
//! With `--cfg empty` it takes no step, and with `--cfg control` one of its enums needs tables.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{CyclicExt, cyclic_enum};
use firmware::check;

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum FromZero { A, B, C, D }

    #[derive(Clone, Copy)]
    enum FromOne { A = 1, B, C, D, E }
}

seq_macro::seq!(N in 0..12 {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum WrittenFromZero { #(V~N = N,)* }
    }
});

seq_macro::seq!(N in 1..=128 {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum WrittenFromOne { #(V~N = N,)* #[cfg(control)] OneTooMany }
    }
});

firmware::entry!(checks);

macro_rules! check_steps {
    ($enum:ident, from $first:literal) => {
        let place = |variant: $enum| variant as usize - $first;
        let last = $enum::COUNT - 1;
        let mut expected = 0;
        for variant in $enum::iter() {
            let variant = black_box(variant);
            let (next, prev) = ((expected < last).then(|| expected + 1), expected.checked_sub(1));
            check!(place(variant) == expected && variant.index() == expected);
            check!($enum::from_index(black_box(expected)).map(place) == Some(expected));
            check!(variant.checked_next().map(place) == next);
            check!(variant.checked_prev().map(place) == prev);
            check!(place(variant.next()) == next.unwrap_or(0));
            check!(place(variant.prev()) == prev.unwrap_or(last));
            expected += 1;
        }
        check!(expected == $enum::COUNT && $enum::from_index(black_box(expected)).is_none());
    };
}

fn checks() {
    check!(black_box(true));
    if cfg!(not(empty)) {
        check_steps!(FromZero, from 0);
        check_steps!(FromOne, from 1);
        check_steps!(WrittenFromZero, from 0);
        check_steps!(WrittenFromOne, from 1);
    }
}
