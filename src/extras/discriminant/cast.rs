//! Gets from a cast to an integer of the user's type, and tells what a negative cast stands for.

use crate::cyclic::Cyclic;
use crate::support::integer::Integer;
use crate::support::message::Message;
use crate::support::text::contains_word;

/// Whether the discriminants of `E` are `u128`s, given the text of each of its attributes.
///
/// No cast can tell a large `u128` from a negative `i128`, so this has to read the `repr`.
#[must_use]
#[track_caller]
pub const fn is_u128<E: Cyclic>(mut attributes: &[&str]) -> bool {
    if size_of::<core::mem::Discriminant<E>>() < size_of::<u128>() {
        return false;
    }
    let (mut unsigned, mut signed) = (false, false);
    while let [attribute, rest @ ..] = attributes {
        if contains_word(attribute, "repr") && !contains_word(attribute, "doc") {
            unsigned |= contains_word(attribute, "u128");
            signed |= contains_word(attribute, "i128");
        }
        attributes = rest;
    }
    if unsigned == signed {
        Message::about(E::__CYCLIC_TYPE_NAME)
            .push(
                "to convert 128-bit discriminants, the macro must know their sign; \
                 write either `#[repr(u128)]` or `#[repr(i128)]` on the enum, and not both",
                &[],
            )
            .fail();
    }
    unsigned
}

/// Whether the cast of a `T` can be compared with those of the discriminants. A negative cast stands
/// for a negative number or for a large `u128`, and both sides must mean the same by it.
#[inline]
#[must_use]
pub const fn is_comparable<T: Integer>(cast: i128, is_u128: bool) -> bool {
    cast >= 0 || (T::MIN == 0) == is_u128
}

/// Does what `cast as T` does. If the macro cast for itself, then for a `T` that is no integer, rustc
/// would advise the user to edit the macro.
#[inline]
#[must_use]
pub fn truncate<T: Integer>(cast: i128) -> T {
    T::truncate(cast)
}
