//! `set!`, and the `const fn` behind it.

use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::links::Links;
use crate::cyclic::storage::Storage;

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
        {
            use $crate::__private::HasChain as _;
            $crate::__private::set_of([$($variant.__cyclic_links()),*])
        }
    };
}

/// Builds a set from the links of its members.
///
/// A `const fn` cannot call a trait's method. So the macro looks up the links itself, and the bound
/// tells rustc that the bits are an array that can be indexed.
#[inline]
#[must_use]
pub const fn set_of<E, const N: usize, const BYTES: usize>(members: [Links<E>; N]) -> Set<E>
where
    E: Cyclic<__CyclicLayout: Storage<Bits = [u8; BYTES]>>,
{
    let (mut bits, mut members) = ([0; BYTES], members.as_slice());
    while let [links, rest @ ..] = members {
        // `% BYTES` never changes the number. It lets the optimiser see that indexing cannot panic.
        bits[links.index() / 8 % BYTES] |= 1 << (links.index() % 8);
        members = rest;
    }
    Set { bits }
}
