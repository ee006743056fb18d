//! The tables of an enum, each built only if a program uses it.
//!
//! They are associated constants of one generic impl. So rustc type-checks them once, in this
//! crate, and evaluates one only where it is named. For a small enum whose names are unused, that
//! saves about 18% of the time that strum takes.

use super::Cyclic;
use super::layout::Layout;
use super::renamed::Renamed;
use crate::parse::loose;
use crate::parse::spellings::Spellings;
use crate::plan::lists::{self, Alias};
use crate::support::target::IS_SMALL;

pub trait Tables<E> {
    /// The identifier of each variant without `r#`, by index.
    const IDENTIFIERS: &'static [&'static str];
    /// The name of each variant, by index.
    const NAMES: &'static [&'static str];
    /// The name of each variant, by `declared_at`.
    const NAMES_AS_DECLARED: &'static [&'static str];
    /// The index of each variant, by `declared_at`.
    const INDICES_AS_DECLARED: &'static [u16];
    const ALIASES: &'static [Alias];
    const SPELLINGS: &'static Spellings;
    /// The spellings of the variants that are not detached.
    const SPELLINGS_ON_CHAIN: &'static Spellings;
    /// The second hash table of `SPELLINGS`, which ignores case and separators.
    const LOOSE_SLOTS: &'static [u16];
    /// The same for `SPELLINGS_ON_CHAIN`.
    const LOOSE_SLOTS_ON_CHAIN: &'static [u16];
    const INDICES: Indices;
}

/// How an enum gets from a variant to its index. The ways are listed from cheapest to dearest.
///
/// The tables are named fields because Rust 1.85 does not let a constant keep a temporary that it
/// passes to a tuple variant.
#[derive(Clone, Copy)]
pub enum Indices {
    /// The index equals `declared_at`, which follows from the discriminant.
    AsDeclared,
    /// The index is in a table of bytes, by `declared_at`.
    Narrow { table: &'static [u8] },
    /// The same, for an enum of more than 256 variants.
    Wide { table: &'static [u16] },
    /// The index comes from the `match`. This is the last resort, because the optimiser turns the
    /// `match` into a table of whole words, and makes another table for each use of it.
    InLinks,
}

impl<
    E,
    const COUNT: usize,
    const SET_BYTES: usize,
    const ALIASES: usize,
    const SLOTS: usize,
    const RENAMED_BYTES: usize,
> Tables<E> for Layout<COUNT, SET_BYTES, ALIASES, SLOTS, RENAMED_BYTES>
where
    E: Cyclic,
{
    const IDENTIFIERS: &'static [&'static str] = &lists::identifiers::<COUNT>(E::__CYCLIC_PLAN);

    const NAMES: &'static [&'static str] =
        &lists::names_by_index::<COUNT>(E::__CYCLIC_PLAN, <Self as Tables<E>>::NAMES_AS_DECLARED);

    const NAMES_AS_DECLARED: &'static [&'static str] = &lists::names_as_declared(
        E::__CYCLIC_PLAN,
        match E::__CYCLIC_PLAN.case {
            Some(Ok(_)) => Some(Renamed::<E, COUNT, RENAMED_BYTES>::names()),
            _ => None,
        },
    );

    const INDICES_AS_DECLARED: &'static [u16] = &lists::indices::<COUNT>(E::__CYCLIC_PLAN);

    const ALIASES: &'static [Alias] = &lists::aliases::<ALIASES>(E::__CYCLIC_PLAN);

    // Naming the two constants above would give rustc two more to evaluate for each enum that parses.
    const SPELLINGS: &'static Spellings = &Spellings::<[u16; SLOTS]>::new(
        E::__CYCLIC_TYPE_NAME,
        <Self as Tables<E>>::NAMES_AS_DECLARED,
        &lists::indices::<COUNT>(E::__CYCLIC_PLAN),
        &lists::aliases::<ALIASES>(E::__CYCLIC_PLAN),
    );

    const SPELLINGS_ON_CHAIN: &'static Spellings = &Spellings::<[u16; SLOTS]>::new(
        E::__CYCLIC_TYPE_NAME,
        E::NAMES.split_at(E::__CYCLIC_CHAIN_LEN).0,
        &lists::counting::<COUNT>(),
        filled(&lists::aliases_on_chain::<ALIASES>(E::__CYCLIC_PLAN)),
    );

    const LOOSE_SLOTS: &'static [u16] = match <Self as Tables<E>>::SPELLINGS {
        spellings if IS_SMALL => &spellings.slots,
        spellings => &loose::slots::<SLOTS>(spellings),
    };

    const LOOSE_SLOTS_ON_CHAIN: &'static [u16] = match <Self as Tables<E>>::SPELLINGS_ON_CHAIN {
        spellings if IS_SMALL => &spellings.slots,
        spellings => &loose::slots::<SLOTS>(spellings),
    };

    const INDICES: Indices = if E::__CYCLIC_FIRST_DISCRIMINANT.is_none() {
        Indices::InLinks
    } else if E::__CYCLIC_PLAN.is_in_declared_order() {
        Indices::AsDeclared
    } else if COUNT <= 256 {
        Indices::Narrow { table: &lists::narrow_indices::<COUNT>(E::__CYCLIC_PLAN) }
    } else {
        Indices::Wide { table: &lists::indices::<COUNT>(E::__CYCLIC_PLAN) }
    };
}

const fn filled<const N: usize>((aliases, len): &([Alias; N], usize)) -> &[Alias] {
    aliases.split_at(*len).0
}

#[cfg(test)]
mod tests {
    use super::{Indices, Tables};
    use crate::cyclic::Cyclic;
    use crate::fixtures::{FromOne, Numbered, Of128, Shuffled, Shuffled257};

    #[test]
    fn each_enum_gets_the_smallest_table_of_indices() {
        fn indices<E: Cyclic>() -> Indices {
            <E::__CyclicLayout as Tables<E>>::INDICES
        }
        assert!(matches!(indices::<Of128>(), Indices::AsDeclared));
        assert!(matches!(indices::<FromOne>(), Indices::AsDeclared));
        assert!(matches!(indices::<Shuffled>(), Indices::Narrow { table: [1, 0] }));
        assert!(matches!(indices::<Shuffled257>(), Indices::Wide { table: [256, 0, 1, ..] }));
        assert!(matches!(indices::<Numbered>(), Indices::InLinks));
    }
}
