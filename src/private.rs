//! Everything that the macros' output refers to. This is not public interface, and any release may
//! change it.

pub use core::primitive::{i128, str};

pub use crate::attributes::{Attribute, Attributes, conflicts};
use crate::cyclic::Cyclic;
pub use crate::cyclic::from_str::{All, Known, forgiving};
pub use crate::cyclic::layout::Layout;
pub use crate::cyclic::names::{check_names, from_name};
pub use crate::cyclic::position::{Position, at, from_index};
pub use crate::cyclic::variants::{Variants, by_index, listed_at, neighbours, only_present};
pub use crate::extras::*;
pub use crate::literals::map::{key_indices, map_of};
pub use crate::literals::map_builder::{FinishAtRunTime, MapBuilder, with_type};
pub use crate::literals::map_keys::KeyCoverage;
pub use crate::literals::range::{check_range, every_variant, range};
pub use crate::literals::set::{set_of, set_of_ranges};
pub use crate::lookup::key::{KeyType, blank_keys};
pub use crate::lookup::table::{LookupTable, slot_count};
pub use crate::macros::declare::kind_attributes::check_forwarded;
pub use crate::macros::declare::newtype::check_doc_comment;
pub use crate::macros::generate::kind_conversions::{check_discriminant, check_kind};
pub use crate::macros::generate::order_checks::{
    NotCyclic, Wrapped, check_entry, check_wrapped_names,
};
pub use crate::plan::extra::{Extra, Options};
pub use crate::plan::{NONE, Plan, find_link};
pub use crate::set::register::{BitField, BitFields, HasTheExtraBits};
pub use crate::set::traits::HasTheExtraBitOr;
pub use crate::support::text::without_raw_prefix;

/// What the inherent methods import. An editor shows their signatures, so those use plain names. No
/// expression of the user's stands where these are imported.
pub mod signatures {
    pub use core::option::Option;
    pub use core::primitive::{bool, isize, str, usize};

    // If the user has a constant called `index`, rustc reads a parameter called `index` as a pattern
    // that matches the constant. Importing a function under each parameter's name hides it.
    pub use super::{
        parameter as index, parameter as kind, parameter as name, parameter as other,
        parameter as steps, parameter as value,
    };
    pub use crate::cyclic::variants::{all_variants, count_variants, first_variant, last_variant};
}

#[inline]
pub const fn parameter() {}

/// What the generated code matches, in place of a variant, if some variant has gates.
///
/// A macro cannot expand to a match arm or to an attribute, but it can expand to a pattern, and the
/// fields of a struct pattern take attributes. The pattern of an absent variant is `None`, which
/// never matches.
pub struct GatedVariant<E> {
    pub variant: Option<E>,
}

/// `set!` and `map!` import this only for its error. They call the inherent method of the same name,
/// and if a type lacks that, rustc explains why it lacks this one too.
pub trait HasChain: Sized {
    fn __cyclic_position(self) {}
}

impl<E: Cyclic> HasChain for E {}

/// The body of an arm that never matches. The optimiser removes it.
#[inline]
pub const fn absent() -> ! {
    unreachable!()
}
