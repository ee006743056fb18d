//! Everything that the macros' output refers to. This is not public interface, and any release may
//! change it.

pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, i128, isize, str, usize};
pub use core::result::Result;
pub use core::str::FromStr;
pub use core::{cmp, compile_error, concat, convert, fmt, matches, stringify};

#[cfg(feature = "is-variant")]
pub use paste::paste;
#[cfg(feature = "serde")]
pub use serde;

pub use crate::cyclic::build::{Variants, all, build, fill_absent};
pub use crate::cyclic::layout::Layout;
pub use crate::cyclic::links::{Links, at, from_index};
pub use crate::cyclic::names::{check_names, from_name};
pub use crate::extras::discriminant::{check_into, try_from};
pub use crate::extras::from_str::from_str;
#[cfg(feature = "serde")]
pub use crate::extras::serde::variant::deserialize_variant;
pub use crate::lookup::inverse::{Inverse, slot_count};
pub use crate::lookup::key::{Key, KeyType};
pub use crate::map::literal::{check_keys, key_indices, map_of};
pub use crate::plan::Plan;
pub use crate::set::literal::set_of;

/// The macro's output imports everything in this module.
pub mod scope {
    // If the user has a constant called `index`, rustc reads a parameter called `index` as a pattern
    // that matches the constant. Importing a function under each parameter's name hides it.
    pub use super::{
        parameter as deserializer, parameter as formatter, parameter as index, parameter as name,
        parameter as other, parameter as serializer, parameter as steps, parameter as text,
        parameter as value,
    };
    pub use crate::__private as __cyclic;
}

#[inline]
pub const fn parameter() {}

/// What is matched in place of a variant when `#[cfg]` may remove some. A macro cannot expand to a
/// match arm or to an attribute, but it can to a pattern, and a struct pattern's fields take
/// attributes. The pattern of an absent variant asks for `absent: true`, which never holds.
pub struct Probe<E> {
    pub variant: E,
    pub absent: bool,
}

/// The arm of an absent variant, which the optimiser removes.
#[inline]
pub const fn absent() -> ! {
    unreachable!()
}
