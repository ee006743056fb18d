//! The hash table of names is built by the compiler and searched by the chip, so the two must
//! agree, even on a 16-bit `usize`.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::check;

seq_macro::seq!(N in 10..72 {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Pin: FromStr { #(P~N = N,)* }
    }
});

firmware::entry!(checks);

fn checks() {
    for letter in [b'P', b'Q', b'p'] {
        for number in 0..100 {
            let bytes = black_box([letter, b'0' + number / 10, b'0' + number % 10]);
            let found = core::str::from_utf8(&bytes).ok().and_then(Pin::from_name);
            let expected = (letter == b'P' && (10..72).contains(&number)).then_some(number);
            check!(found.map(|pin| pin as u8) == expected);
            check!(found.is_none_or(|pin| pin.name().as_bytes() == bytes));

            let loose = black_box([b' ', letter, b'_', bytes[1], bytes[2]]);
            let found = core::str::from_utf8(&loose).ok().and_then(|text| text.parse::<Pin>().ok());
            let expected = (letter != b'Q' && (10..72).contains(&number)).then_some(number);
            check!(found.map(|pin| pin as u8) == expected);
        }
    }
}
