//! The operators of a variant, against a walk along a plain list.

use cyclic_enum::{cyclic_enum, cyclic_order};
use proptest::prelude::*;
use seq_macro::seq;

macro_rules! with_every_integer {
    ($($type:tt $body:tt)*) => {$(
        with_every_integer! { @ $type $body }
    )*};
    (@ [$macro:ident $($type:tt)*] $body:tt) => {
        $macro! {
            #[derive(Clone, Copy, Debug, PartialEq)]
            $($type)*:
                Add<u8> + Add<u16> + Add<u32> + Add<u64> + Add<u128> + Add<usize>
                + Add<i8> + Add<i16> + Add<i32> + Add<i64> + Add<i128> + Add<isize>
            $body
        }
    };
}

with_every_integer! {
    [cyclic_enum enum Seven] { F after E, A, X detached, C after B, G after F, B after A, E after D, D after C }
    [cyclic_enum enum One] { Only }
    [cyclic_order struct Three(Seven)] { G, B, A detached, X, C detached, D detached, E detached, F detached }
}
seq!(N in 0..256 { with_every_integer! { [cyclic_enum enum Byte] { #(V~N,)* } } });

/// How far a number goes round a ring. It reads the digits, so it shares no arithmetic with the crate.
fn remainder(number: &str, len: usize) -> usize {
    let digits = number.chars().filter_map(|digit| digit.to_digit(10));
    let forward = digits.fold(0, |rest, digit| (rest * 10 + digit as usize) % len);
    if number.starts_with('-') { (len - forward) % len } else { forward }
}

macro_rules! check_ring {
    ($ring:expr, $steps:ident) => {{
        let (ring, len) = ($ring, $ring.len());
        let forward = remainder(&$steps.to_string(), len);
        for (place, variant) in ring.into_iter().enumerate() {
            let expected = [ring[(place + forward) % len], ring[(place + len - forward) % len]];
            let mut assigned = [variant; 2];
            assigned[0] += $steps;
            assigned[1] -= $steps;
            assert_eq!(
                [[variant + $steps, variant - $steps], assigned],
                [expected; 2],
                "{}",
                $steps
            );
        }
    }};
}

macro_rules! check_integers {
    ($($integer:ident)*) => {$(
        proptest! {
            #![proptest_config(ProptestConfig::with_cases(32))]
            #[test]
            fn $integer(random: $integer) {
                use Seven::{A, B, C, D, E, F, G, X};
                let (least, most) = ($integer::MIN, $integer::MAX);
                for steps in [random, 0, 1, least, least + 1, least / 2, most / 2, most / 2 + 1, most - 1, most] {
                    check_ring!([A, B, C, D, E, F, G], steps);
                    check_ring!([X], steps);
                    check_ring!([One::Only], steps);
                    check_ring!([Three(G), Three(B), Three(X)], steps);
                    check_ring!([Three(D)], steps);
                    seq!(N in 0..256 { check_ring!([#(Byte::V~N,)*], steps); });
                }
            }
        }
    )*};
}

mod steps_wrap_for_every {
    use super::*;

    check_integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn a_difference_counts_the_steps_forward() {
    cyclic_enum! {
        enum Screen as Kind: Sub<Self> + Add<i32> {
            Third(()) after Second, First, Second after First,
            #[cfg(any())]
            Absent detached,
        }
    }
    let ring = [Screen::First, Screen::Second, Screen::Third(())].map(|screen| screen.kind());
    let differences = ring.map(|to| ring.map(|from| to - from));
    assert_eq!(differences, [[0, 2, 1], [1, 0, 2], [2, 1, 0]]);
    assert_eq!(Kind::First - 1, Kind::Third);
}
