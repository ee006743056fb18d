//! The lookup tables of an enum: its names, their hash tables, and its indices.
//!
//! The tables are associated constants of one generic impl. rustc therefore type-checks them once,
//! in this crate, and builds a table for an enum only if the program uses it.

use super::Cyclic;
use super::layout::Layout;
use crate::parse::spellings::{Slots, Spellings, slots};
use crate::parse::unicode::UnicodeCase;
use crate::plan::arrays;
use crate::support::target::IS_MICROCONTROLLER;

/// The minimum number of names that a hash table is sized for. With only a few names, one collision
/// slows parsing by a fifth or more, and a larger table avoids most collisions. On a
/// microcontroller, flash is too scarce for that.
const MIN_CAPACITY: usize = if IS_MICROCONTROLLER { 1 } else { 32 };

/// The type that holds the tables of `E`. Write `TablesOf::<E>::NAMES` to read one.
pub type TablesOf<E> = <E as Cyclic>::__CyclicLayout;

pub trait Tables<E> {
    /// The identifier of each variant without `r#`, by index.
    const IDENTIFIERS: &'static [&'static str];
    /// The name of each variant, by index.
    const NAMES: &'static [&'static str];
    /// The name of each variant, by position.
    const NAMES_BY_POSITION: &'static [&'static str];
    /// For each string in `TEXTS`, the index of its variant. `TEXTS` starts with the names by
    /// position, so this table also converts a position to an index.
    const INDICES: &'static [u16];
    /// The index of each variant by position, as bytes to save flash. This is valid only for an
    /// enum with at most 256 variants.
    const INDEX_BYTES: &'static [u8];
    /// All spellings: the names by position, followed by the aliases.
    const TEXTS: &'static [&'static str];
    /// The hash table of `TEXTS`. Its hash ignores ASCII case.
    const SPELLINGS: &'static Spellings;
    /// Like `SPELLINGS`, but without the name and aliases of the variant that is marked `other`.
    const KNOWN_SPELLINGS: &'static Spellings;
    /// A second hash table of `TEXTS`, for forgiving parsing. Its hash also ignores separators.
    const FORGIVING_SLOTS: &'static Slots;
    /// The functions that ignore case beyond ASCII, if any name needs them.
    const UNICODE_CASE: Option<UnicodeCase>;
}

impl<
    E,
    const COUNT: usize,
    const SET_BYTES: usize,
    const SPELLINGS: usize,
    const IS_IN_DECLARED_ORDER: bool,
    const RENAMED_BYTES: usize,
> Tables<E> for Layout<COUNT, SET_BYTES, SPELLINGS, IS_IN_DECLARED_ORDER, RENAMED_BYTES>
where
    E: Cyclic,
{
    const IDENTIFIERS: &'static [&'static str] = &arrays::by_index::<COUNT>(E::__CYCLIC_PLAN, None);

    const NAMES: &'static [&'static str] =
        &arrays::by_index::<COUNT>(E::__CYCLIC_PLAN, Some(TablesOf::<E>::NAMES_BY_POSITION));

    const NAMES_BY_POSITION: &'static [&'static str] = &arrays::names::<COUNT>(
        E::__CYCLIC_PLAN,
        &arrays::renamed::<RENAMED_BYTES>(E::__CYCLIC_PLAN),
    );

    const INDICES: &'static [u16] = &arrays::indices::<SPELLINGS>(E::__CYCLIC_PLAN);

    const INDEX_BYTES: &'static [u8] = &arrays::index_bytes::<COUNT>(E::__CYCLIC_PLAN);

    const TEXTS: &'static [&'static str] = match TablesOf::<E>::NAMES_BY_POSITION {
        names if SPELLINGS == COUNT => names,
        names => &arrays::spellings::<SPELLINGS>(E::__CYCLIC_PLAN, names),
    };

    const SPELLINGS: &'static Spellings = &Spellings {
        type_name: E::__CYCLIC_TYPE_NAME,
        texts: TablesOf::<E>::TEXTS,
        indices: TablesOf::<E>::INDICES,
        slots: match TablesOf::<E>::TEXTS {
            texts if SPELLINGS < MIN_CAPACITY => &slots::<MIN_CAPACITY>(texts, false),
            texts => &slots::<SPELLINGS>(texts, false),
        },
    };

    const KNOWN_SPELLINGS: &'static Spellings = &Spellings {
        texts: &arrays::without_other::<SPELLINGS>(
            E::__CYCLIC_PLAN,
            TablesOf::<E>::TEXTS,
            TablesOf::<E>::INDICES,
        ),
        ..*TablesOf::<E>::SPELLINGS
    };

    // On a microcontroller, the first table already uses the forgiving hash, so it is reused.
    const FORGIVING_SLOTS: &'static Slots = match TablesOf::<E>::SPELLINGS {
        spellings if IS_MICROCONTROLLER => spellings.slots,
        spellings if SPELLINGS < MIN_CAPACITY => &slots::<MIN_CAPACITY>(spellings.texts, true),
        spellings => &slots::<SPELLINGS>(spellings.texts, true),
    };

    const UNICODE_CASE: Option<UnicodeCase> = UnicodeCase::for_names(TablesOf::<E>::TEXTS);
}
