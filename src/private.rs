//! Not public interface: what the macros' output refers to. Any release may change it.

pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, i128, isize, str, usize};
pub use core::result::Result;
pub use core::str::FromStr;
pub use core::{cmp, compile_error, concat, convert, fmt, matches, stringify};

#[cfg(feature = "is-variant")]
pub use paste::paste;
#[cfg(feature = "serde")]
pub use serde;

pub use crate::discriminant::{check_into, try_from};
pub use crate::lookup::{Key, KeyType, Table, slot_count};
pub use crate::map::literal::{check_keys, key_indices, map_of};
pub use crate::names::{check as check_names, from_name, parse};
pub use crate::plan::Plan;
pub use crate::row::{Row, at, from_index};
pub use crate::rows::{Rows, all, fill_absent, rows};
#[cfg(feature = "serde")]
pub use crate::serde::deserialize_variant;
pub use crate::set::literal::set_of;
pub use crate::tables::Sizes;

/// Imported whole into the scope of an expansion.
pub mod scope {
    // A constant of the user's would turn a parameter of the same name into a pattern. A function
    // does not, so one of each name is put in between.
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
