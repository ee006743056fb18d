//! The tables of an enum: its names, their hash tables, and its indices.
//!
//! They are associated constants of one generic impl. So rustc type-checks them once, in this crate, and
//! evaluates one only where it is named.

use super::Cyclic;
use super::layout::Layout;
use crate::parse::spellings::{Slots, Spellings, slots};
use crate::parse::unicode::UnicodeCase;
use crate::plan::arrays;
use crate::support::target::IS_MICROCONTROLLER;

/// A hash table has room for at least this many names. Among a few names, one collision slows parsing
/// by a fifth or more, and this much room avoids most. A small target cannot spare the flash.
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
    /// The index of each variant by position, and then that of each alias's variant.
    const INDICES: &'static [u16];
    /// The index of each variant by position, in half the flash, for an enum of at most 256 variants.
    const INDEX_BYTES: &'static [u8];
    /// The names by position, and then the aliases.
    const TEXTS: &'static [&'static str];
    const SPELLINGS: &'static Spellings;
    /// The same, with the spellings of `other` left empty.
    const KNOWN_SPELLINGS: &'static Spellings;
    /// The second hash table of the spellings, which ignores separators as well as case.
    const FORGIVING_SLOTS: &'static Slots;
    /// The last stage of forgiving parsing, if the names have letters outside ASCII.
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

    // A small target has only the loose hash, so there the first table serves every search.
    const FORGIVING_SLOTS: &'static Slots = match TablesOf::<E>::SPELLINGS {
        spellings if IS_MICROCONTROLLER => spellings.slots,
        spellings if SPELLINGS < MIN_CAPACITY => &slots::<MIN_CAPACITY>(spellings.texts, true),
        spellings => &slots::<SPELLINGS>(spellings.texts, true),
    };

    const UNICODE_CASE: Option<UnicodeCase> = UnicodeCase::for_names(TablesOf::<E>::TEXTS);
}
