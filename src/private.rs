//! Everything that generated code refers to. This is not public API, and may change in any release.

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

/// The names used in the signatures of the inherent items. Editors show those signatures, so short
/// names are easier to read than full paths. This module is never imported around the user's code.
pub mod signatures {
    pub use core::option::Option;
    pub use core::primitive::{bool, isize, str, usize};

    // If the user has a constant called `index`, rustc treats a parameter called `index` as a
    // pattern that matches the constant. Importing a dummy function with each parameter's name
    // shadows any such constant.
    pub use super::{
        parameter as index, parameter as kind, parameter as name, parameter as other,
        parameter as steps, parameter as value,
    };
    pub use crate::cyclic::variants::{all_variants, count_variants, first_variant, last_variant};
}

#[inline]
pub const fn parameter() {}

/// A wrapper that lets a macro attach attributes to the pattern for a variant.
///
/// A macro cannot expand to a match arm or an attribute. It can expand to a struct pattern, and the
/// fields of a struct pattern may have attributes. If `#[cfg]` removes a variant, its pattern
/// becomes `GatedVariant { variant: None }`, which never matches.
pub struct GatedVariant<E> {
    pub variant: Option<E>,
}

/// Improves the error for using `set!` or `map!` with a type that does not implement `Cyclic`.
///
/// Those macros call the inherent method `__cyclic_position`. If a type has no such method, rustc
/// tries this trait, and reports its unmet bound with the message from `Cyclic`.
pub trait HasChain: Sized {
    fn __cyclic_position(self) {}
}

impl<E: Cyclic> HasChain for E {}

/// The body of a match arm that can never match. The optimiser removes it.
#[inline]
pub const fn absent() -> ! {
    unreachable!()
}
