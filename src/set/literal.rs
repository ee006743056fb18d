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
///
/// A member may have a `#[cfg]`. If one does, keep the members to the form `Day::Sat` or
/// `Order(Day::Sat)`: with other members, a set that has attributes is limited to about 60.
#[macro_export]
macro_rules! set {
    ($($members:tt)*) => {
        $crate::__cyclic_read_members! {
            unread: { $($members)* } attributes: [] read: [] unsearched: [$($members)*]
        }
    };
}

/// Reads the members of `set!`, in the way that `__cyclic_read_entries` explains for `map!`.
///
/// ```text
/// unread: { Day::Sat, Day::LAST.next() } attributes: [] read: [] unsearched: [Day::Sat, Day::LAST.next()]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_members {
    (
        unread: { $($(#$attribute:tt)* $($segment:ident)::+ $(($($argument:tt)*))?),* $(,)? }
        attributes: [] read: [$($read:tt)*] $(unsearched: $tokens:tt)?
    ) => {
        $crate::__cyclic_set! { $($read)* $([$(#$attribute)*] $($segment)::+ $(($($argument)*))?,)* }
    };

    (unread: $members:tt attributes: [] read: [] unsearched: $tokens:tt) => {{
        $crate::__cyclic_if_among! {
            token: # among: $tokens dollar: $
            then: { $crate::__cyclic_read_members! { unread: $members attributes: [] read: [] } }
            else: { $crate::__cyclic_read_members! { without_attributes: $members } }
        }
    }};
    (without_attributes: { $($member:expr),* $(,)? }) => {
        $crate::__cyclic_set! { $([] $member,)* }
    };

    (unread: { #$attribute:tt $($unread:tt)* } attributes: [$($attributes:tt)*] read: $read:tt) => {
        $crate::__cyclic_read_members! { unread: { $($unread)* } attributes: [$($attributes)* #$attribute] read: $read }
    };
    (unread: { $member:expr $(, $($unread:tt)*)? } attributes: $attributes:tt read: [$($read:tt)*]) => {
        $crate::__cyclic_read_members! {
            unread: { $($($unread)*)? } attributes: [] read: [$($read)* $attributes $member,]
        }
    };

    ($($mistake:tt)*) => {
        $crate::__private::compile_error!("`set!` takes variants between commas, as in `set![Day::Sat, Day::Sun]`")
    };
}

/// Gives the set.
///
/// ```text
/// [] Day::Sat, [#[cfg(unix)]] Day::Sun,
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_set {
    ($([$($attribute:tt)*] $member:expr,)*) => {{
        use $crate::__private::HasChain as _;
        $crate::__private::set_of([$($($attribute)* $member.__cyclic_links()),*])
    }};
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
    let (mut bytes, mut members) = ([0; BYTES], members.as_slice());
    while let [links, rest @ ..] = members {
        // `% BYTES` never changes the number. It lets the optimiser see that indexing cannot panic.
        bytes[links.index() / 8 % BYTES] |= 1 << (links.index() % 8);
        members = rest;
    }
    Set { bytes }
}
