//! Everything that the macros' output refers to. This is not public interface, and any release may
//! change it.

pub use core::option::Option::{self, None, Some};
pub use core::primitive::{i128, str, u16};
pub use core::result::Result;
pub use core::str::FromStr;
pub use core::{
    cmp, compile_error, concat, convert, default, fmt, matches, mem, module_path, ops, stringify,
};

#[cfg(feature = "schemars")]
pub use alloc::borrow::Cow;

#[cfg(feature = "clap")]
pub use clap;
#[cfg(feature = "is-variant")]
pub use paste::paste;
#[cfg(feature = "schemars")]
pub use schemars;
#[cfg(feature = "serde")]
pub use serde;

use crate::cyclic::Cyclic;
pub use crate::cyclic::build::{all_links, in_order, only_present};
pub use crate::cyclic::constants::links_at;
pub use crate::cyclic::layout::Layout;
pub use crate::cyclic::links::{Links, at, from_index};
pub use crate::cyclic::names::{check_names, from_name};
pub use crate::cyclic::run::Run;
pub use crate::extras::bit_or::either;
#[cfg(feature = "clap")]
pub use crate::extras::clap::possible_value;
pub use crate::extras::discriminant::cast::{is_comparable, is_u128, truncate};
pub use crate::extras::discriminant::checks::Discriminants;
pub use crate::extras::discriminant::error::or_error;
#[cfg(any(feature = "clap", feature = "schemars"))]
pub use crate::extras::docs::Docs;
pub use crate::extras::fallback::check_fallback;
pub use crate::extras::from_str::{from_str, from_str_on_chain};
#[cfg(feature = "schemars")]
pub use crate::extras::schemars::variant::{schema, schema_id};
#[cfg(feature = "serde")]
pub use crate::extras::serde::{
    as_enum::{deserialize_as_enum, serialize_as_enum},
    variant::deserialize_name,
};
pub use crate::lookup::inverse::{Inverse, slot_count};
pub use crate::lookup::key::{KeyType, blank_keys};
pub use crate::macros::cyclic_order::check_doc_comment;
pub use crate::map::literal::{check_keys, key_indices, map_of};
pub use crate::parse::strictness::{Exact, Forgiving, IgnoreCase};
pub use crate::plan::{NONE, Plan, find_link};
pub use crate::set::literal::set_of;
pub use crate::set::register::{Field, Fields, HasTheExtraBits};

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

/// The names that the inherent items use in their signatures.
pub mod signatures {
    pub use core::option::Option;
    pub use core::primitive::{isize, str, usize};

    pub use crate::cyclic::constants::{all_variants, count_variants, first_variant, last_variant};
}

#[inline]
pub const fn parameter() {}

/// What the generated code matches, in place of a variant, if some variant has gates.
///
/// A macro cannot expand to a match arm or to an attribute, but it can expand to a pattern, and the
/// fields of a struct pattern take attributes. The pattern of an absent variant is `None`, which
/// never matches.
pub struct Probe<E> {
    pub variant: Option<E>,
}

/// `set!` and `map!` import this only for its error. They call the inherent method of the same name,
/// and if a type lacks that, rustc explains why it lacks this one too.
pub trait HasChain: Sized {
    fn __cyclic_links(self) {}
}

impl<E: Cyclic> HasChain for E {}

/// Copies a variant. With `*self` in its place, an enum that lacks `Copy` would get one more error
/// for each extra.
#[inline]
pub const fn copy<E: Cyclic>(variant: &E) -> E {
    *variant
}

/// The body of an arm that never matches. The optimiser removes it.
#[inline]
pub const fn absent() -> ! {
    unreachable!()
}

/// The generated code uses one of these to raise a warning, which stable Rust has no other way to do.
#[expect(non_upper_case_globals, reason = "the user's own token names each, to be underlined")]
pub mod warnings {
    #[deprecated = "`detached` is a variant here; remove the comma before it to detach the variant \
                    there, or write `r#detached` if a variant is what you mean"]
    pub const detached: () = ();

    #[deprecated = "the extras `Serialize` and `Deserialize` do not see `#[serde(..)]`; write \
                    `named \"name\" | \"alias\"` for `rename` and `alias`, `RenameAll(\"..\")` for \
                    `rename_all`, and `Deserialize(or Variant)` for `other`. If the attribute is \
                    meant for a derive alone, put `#[allow(deprecated)]` on the type"]
    pub const serde: () = ();
}
