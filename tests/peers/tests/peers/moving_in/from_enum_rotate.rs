//! What the README says that enum-rotate can do.

use cyclic_enum::{CyclicExt, cyclic_enum};
use enum_rotate::EnumRotate;

use super::listed;

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Ours { A after B, B, C after A }
}

#[derive(Debug, EnumRotate)]
#[iteration_order(B, A, C)]
enum Theirs {
    A,
    B,
    C,
}

#[test]
fn steps_and_iterators_in_an_order_of_ones_own() {
    alike!(listed(<Ours as CyclicExt>::iter()), listed(Theirs::iter()));
    for (ours, theirs) in Ours::ALL.into_iter().zip(Theirs::iter()) {
        alike!((ours.next(), ours.prev()), (theirs.next(), theirs.prev()));
        alike!(listed(ours.lap()), listed(theirs.iter_from()));
    }
}
