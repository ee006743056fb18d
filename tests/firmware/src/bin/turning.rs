//! Rotates whole sets and maps. One set fits in a byte, and the other takes several words on every chip.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{CyclicExt, Set, cyclic_enum, lookup, map, set};
use firmware::check;

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    enum Way -> offset: (i8, i8) {
        Up => (0, 1), Down after Right => (0, -1), Left after Down => (-1, 0), Right after Up => (1, 0),
        Stay detached => (0, 0),
    }
}
use Way::{Down, Left, Right, Stay, Up};

impl Way {
    lookup! { const fn from_offset(offset: (i8, i8)) -> Option<Self>; }
}

seq_macro::seq!(N in 0..70 {
    cyclic_enum! { #[derive(Clone, Copy, PartialEq)] enum Led { #(L~N,)* Status detached } }
});
use Led::{L0, L1, L3, L15, L31, L32, L36, L48, L64, L68, L69, Status};

firmware::entry!(checks);

fn checks() {
    let walls = black_box(set![Up, Left, Stay]);
    check!(walls.rotate(black_box(1)) == set![Right, Up, Stay]);
    check!(walls.rotate(black_box(isize::MAX)) == set![Left, Down, Stay]);
    check!(walls.rotate(black_box(isize::MIN)) == walls);
    check!(
        black_box(Left).opposite() == Right && Way::from_offset(black_box((0, -1))) == Some(Down)
    );
    check!(map! { Up => 7_u8, _ => 0 }.rotate(black_box(-1))[Left] == 7);

    let lit = black_box(set![L15, L31, L68, Status]);
    check!(lit.rotate(black_box(33)) == set![L48, L64, L31, Status]);
    check!(
        lit.rotate(black_box(-32)).rotate(black_box(32)) == lit
            && lit.rotate(black_box(-32)).contains(L36)
    );
    check!(
        lit.step(L32, black_box(-2)) == Some(L15)
            && lit.distance_to_next(black_box(L69)) == Some(16)
    );

    let band = Set::<Led>::from(black_box(L68).through(L1));
    check!(
        band.iter().eq([L0, L1, L68, L69])
            && band.rotate(black_box(2)).wrapping_runs().eq([(L0, L3)])
    );
    check!(band.wrapping_runs().eq([(L68, L1)]));
}
