//! `set!`, and the `const fn` behind it.

use crate::row::Row;
use crate::storage::Storage;
use crate::{Cyclic, Set};

/// A [`Set`] of the variants listed. It works in a `const`.
///
/// ```
/// # use cyclic_enum::{Set, cyclic_enum, set};
/// # cyclic_enum! { #[derive(Clone, Copy)] enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun } }
/// const WEEKEND: Set<Day> = set![Day::Sat, Day::Sun];
/// assert!(WEEKEND.contains(Day::Sun));
/// ```
///
/// The enum must be a concrete type. In generic code, write `Set::from([a, b])`.
#[macro_export]
macro_rules! set {
    ($($variant:expr),* $(,)?) => {
        $crate::__private::set_of([$($variant.__cyclic_row()),*])
    };
}

/// A `const fn` can call no trait method, so the macro looks up the rows, and the bound shows that
/// the bits are an array.
#[inline]
#[must_use]
pub const fn set_of<E, const N: usize, const BYTES: usize>(rows: [Row<E>; N]) -> Set<E>
where
    E: Cyclic<__CyclicSizes: Storage<Bits = [u8; BYTES]>>,
{
    let (mut bits, mut rows) = ([0; BYTES], rows.as_slice());
    while let [row, rest @ ..] = rows {
        // The remainder changes nothing, but shows that indexing cannot panic.
        bits[row.index() / 8 % BYTES] |= 1 << (row.index() % 8);
        rows = rest;
    }
    Set { bits }
}
