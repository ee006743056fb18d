//! The tables of an enum that are built only if a program uses them.
//!
//! They are associated constants of one generic impl, so an enum pays nothing to type-check them,
//! and nothing to evaluate them until they are named.

use core::marker::PhantomData;

use crate::Cyclic;
use crate::names::{self, Spellings};
use crate::plan::Plan;

/// The array lengths that generic code needs, and cannot compute for itself on stable Rust.
///
/// `Count` is `[(); COUNT]`: the macro has that type at hand, and each further length that it
/// writes is one more constant for the compiler to check.
pub struct Sizes<
    Count,
    const SET_BYTES: usize,
    const ALIASES: usize,
    const SLOTS: usize,
    const RENAMED_BYTES: usize = 0,
>(PhantomData<Count>);

pub trait Tables<E> {
    /// By index, without `r#`.
    const IDENTIFIERS: &'static [&'static str];
    /// By index.
    const NAMES: &'static [&'static str];
    const NAMES_BY_PLACE: &'static [&'static str];
    const SPELLINGS: &'static Spellings;
    const INDICES: Indices;
}

/// The cheapest way from a variant to its index. The `match` is the last resort, because the
/// optimiser makes a table of words from it, and another for each use that it can fold in.
#[derive(Clone, Copy)]
pub enum Indices {
    Places,
    Narrow { by_place: &'static [u8] },
    Wide { by_place: &'static [u16] },
    InRow,
}

impl<
    E,
    const COUNT: usize,
    const SET_BYTES: usize,
    const ALIASES: usize,
    const SLOTS: usize,
    const RENAMED_BYTES: usize,
> Tables<E> for Sizes<[(); COUNT], SET_BYTES, ALIASES, SLOTS, RENAMED_BYTES>
where
    E: Cyclic,
{
    const IDENTIFIERS: &'static [&'static str] = &names::identifiers::<COUNT>(E::__CYCLIC_PLAN);

    const NAMES: &'static [&'static str] =
        &names::by_index::<COUNT>(E::__CYCLIC_PLAN, <Self as Tables<E>>::NAMES_BY_PLACE);

    const NAMES_BY_PLACE: &'static [&'static str] = &names::by_place::<E, COUNT, RENAMED_BYTES>();

    const SPELLINGS: &'static Spellings = &Spellings::<[u16; SLOTS]>::new(
        E::__CYCLIC_TYPE_NAME,
        <Self as Tables<E>>::NAMES_BY_PLACE,
        &names::indices::<COUNT>(E::__CYCLIC_PLAN),
        &names::aliases::<ALIASES>(E::__CYCLIC_PLAN),
    );

    const INDICES: Indices = if !E::__CYCLIC_PLAN.place_is_discriminant {
        Indices::InRow
    } else if E::__CYCLIC_PLAN.place_is_index() {
        Indices::Places
    } else if COUNT <= 256 {
        Indices::Narrow { by_place: &index_bytes::<COUNT>(E::__CYCLIC_PLAN) }
    } else {
        Indices::Wide { by_place: &names::indices::<COUNT>(E::__CYCLIC_PLAN) }
    };
}

#[expect(clippy::cast_possible_truncation, reason = "the caller checks that each fits")]
const fn index_bytes<const COUNT: usize>(plan: &Plan) -> [u8; COUNT] {
    let (indices, mut bytes, mut place) = (names::indices::<COUNT>(plan), [0; COUNT], 0);
    while place < COUNT {
        bytes[place] = indices[place] as u8;
        place += 1;
    }
    bytes
}

#[inline]
pub fn identifier<E: Cyclic>(variant: E) -> &'static str {
    let identifiers = <E::__CyclicSizes as Tables<E>>::IDENTIFIERS;
    identifiers.get(variant.index()).copied().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::{Indices, Tables};
    use crate::Cyclic;
    use crate::fixtures::{Numbered, Of128, Shuffled, Shuffled257};

    #[test]
    fn each_enum_gets_the_smallest_table_of_indices() {
        fn indices<E: Cyclic>() -> Indices {
            <E::__CyclicSizes as Tables<E>>::INDICES
        }
        assert!(matches!(indices::<Of128>(), Indices::Places));
        assert!(matches!(indices::<Shuffled>(), Indices::Narrow { by_place: [1, 0] }));
        assert!(matches!(indices::<Shuffled257>(), Indices::Wide { by_place: [256, 0, 1, ..] }));
        assert!(matches!(indices::<Numbered>(), Indices::InRow));
    }
}
