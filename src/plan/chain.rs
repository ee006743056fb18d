//! Follows the links of an enum to put its variants in order.
//!
//! In this file, a variant is represented by its ordinal. rustc interprets this code for every
//! enum, and one function call costs as much as a dozen statements, so the loops make no calls.

use super::NONE;
use super::chain_error::{self, ChainError};

/// Returns the index of each variant, or an error if the links do not form one chain. The variants
/// on the chain get the first indices, and the detached variants follow.
///
/// For each variant, `predecessors` holds the variant that its `after` clause names, or [`NONE`] if
/// it has no such clause. The slice is empty if no variant has one. `detached` must be sorted.
///
/// The caller stores the error in the plan, and `Plan::check` reports it.
#[inline]
pub const fn order<const N: usize>(
    predecessors: &[usize],
    detached: &[usize],
) -> Result<[usize; N], ChainError> {
    let (linked, chain_len) = (!predecessors.is_empty(), N - detached.len());
    if chain_len == 0 {
        return Err(ChainError::AllDetached);
    }

    let (mut indices, mut index) = ([NONE; N], chain_len);
    while index < N {
        let variant = detached[index - chain_len];
        if linked && predecessors[variant] < N {
            return Err(ChainError::DetachedAndLinked { variant });
        }
        indices[variant] = index;
        index += 1;
    }
    if !linked {
        return Ok(as_written(indices));
    }

    let (mut successors, mut start, mut variant) = ([NONE; N], NONE, 0);
    while variant < N {
        let predecessor = predecessors[variant];
        if predecessor < N {
            successors[predecessor] = variant;
        } else if predecessor != NONE {
            return Err(ChainError::AfterUnknown { variant });
        } else if indices[variant] == NONE {
            start = variant;
        }
        variant += 1;
    }

    (variant, index) = (start, 0);
    while variant != NONE {
        indices[variant] = index;
        index += 1;
        variant = successors[variant];
    }

    // Any fork, cycle or missing link makes the walk miss a variant, so this one test detects them
    // all.
    if index == chain_len {
        Ok(indices)
    } else {
        Err(chain_error::find(predecessors, detached, indices))
    }
}

/// Gives the indices 0, 1, 2 and so on to the variants that have no index yet, in source order.
pub const fn as_written<const N: usize>(mut indices: [usize; N]) -> [usize; N] {
    let (mut variant, mut index) = (0, 0);
    while variant < N {
        if indices[variant] == NONE {
            indices[variant] = index;
            index += 1;
        }
        variant += 1;
    }
    indices
}

/// Checks every way to link up to six variants against a naive model.
#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::order;
    use crate::plan::chain_error::ChainError;
    use crate::plan::{NONE, Plan};

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Clause {
        Nothing,
        Detached,
        After(usize),
    }

    fn every_enum<const N: usize>() -> impl Iterator<Item = [Clause; N]> {
        let choices = N + 2;
        (0..(0..N).map(|_| choices).product()).map(move |mut number: usize| {
            [(); N].map(|()| {
                let choice = number % choices;
                number /= choices;
                match choice {
                    0 => Clause::Nothing,
                    1 => Clause::Detached,
                    _ => Clause::After(choice - 2),
                }
            })
        })
    }

    fn written_as(clauses: &[Clause], clause: Clause) -> Vec<usize> {
        (0..clauses.len()).filter(|&variant| clauses[variant] == clause).collect()
    }

    fn predecessors(clauses: &[Clause]) -> Vec<usize> {
        let predecessor = |clause: &Clause| if let Clause::After(at) = *clause { at } else { NONE };
        let links: Vec<_> = clauses.iter().map(predecessor).collect();
        if links.iter().all(|&variant| variant == NONE) { Vec::new() } else { links }
    }

    /// The variants on the chain, in order. It finds them by searching for each successor in turn.
    fn naive_chain(clauses: &[Clause]) -> Option<Vec<usize>> {
        let mut chain = written_as(clauses, Clause::Nothing);
        if !predecessors(clauses).is_empty() {
            if chain.len() != 1 {
                return None;
            }
            while let [only] = written_as(clauses, Clause::After(*chain.last()?))[..] {
                chain.push(only);
            }
        }
        let complete = chain.len() + written_as(clauses, Clause::Detached).len() == clauses.len();
        (complete && !chain.is_empty()).then_some(chain)
    }

    fn is_true_of(error: ChainError, clauses: &[Clause]) -> bool {
        use Clause::{After, Detached, Nothing};
        match error {
            ChainError::AllDetached => clauses.iter().all(|&clause| clause == Detached),
            ChainError::DetachedAndLinked { .. } | ChainError::AfterUnknown { .. } => false,
            ChainError::AfterItself { variant } => clauses[variant] == After(variant),
            ChainError::AfterDetached { variant } => {
                matches!(clauses[variant], After(predecessor) if clauses[predecessor] == Detached)
            }
            ChainError::Fork { successors: [one, other] } => {
                one != other && clauses[one] == clauses[other] && matches!(clauses[one], After(_))
            }
            ChainError::TwoStarts { starts: [one, other] } => {
                one != other && [clauses[one], clauses[other]] == [Nothing; 2]
            }
            ChainError::Cycle { member, len, chain_end } => {
                let back = |&variant: &usize| match clauses[variant] {
                    After(predecessor) => Some(predecessor),
                    _ => None,
                };
                let mut walk = core::iter::successors(back(&member), back).take(clauses.len());
                let ends_a_chain = match chain_end {
                    Some(end) => {
                        clauses[end] != Detached && written_as(clauses, After(end)).is_empty()
                    }
                    None => written_as(clauses, Nothing).is_empty(),
                };
                walk.position(|variant| variant == member) == Some(len - 1) && ends_a_chain
            }
        }
    }

    fn numbers_of<const N: usize>(present: [bool; N]) -> Vec<usize> {
        (0..N).filter(|&variant| present[variant]).collect()
    }

    fn check_every_absence<const N: usize>(clauses: [Clause; N], chain: &[usize]) {
        let (links, detached) =
            (predecessors(&clauses).leak(), written_as(&clauses, Clause::Detached));
        for mask in 0..1_u32 << N {
            let present: [bool; N] = core::array::from_fn(|variant| mask >> variant & 1 == 1);
            let chain_len = chain.iter().filter(|&&variant| present[variant]).count();
            if chain_len == 0 {
                continue;
            }
            let all: Vec<_> = chain.iter().chain(&detached).filter(|&&at| present[at]).collect();
            let index = |variant| all.iter().position(|&&at| at == variant).unwrap_or(NONE);

            let plan = Plan::new("Test", &[""; N], links, &detached, &[])
                .without_absent(&numbers_of(present));
            assert_eq!(
                (plan.variants.map(|variant| variant.index), plan.count, plan.chain_len),
                (core::array::from_fn(index), all.len(), chain_len),
                "{clauses:?} with {present:?}",
            );
            let positions = plan.variants.iter().map(|variant| variant.position);
            assert!(positions.filter(|&position| position != NONE).eq(0..all.len()));
            assert_eq!(plan.is_in_declared_order, all.is_sorted());
        }
    }

    fn check_every_enum<const N: usize>() {
        for clauses in every_enum::<N>() {
            let result =
                order::<N>(&predecessors(&clauses), &written_as(&clauses, Clause::Detached));
            match (result, naive_chain(&clauses)) {
                (Ok(_), Some(chain)) => check_every_absence(clauses, &chain),
                (Err(error), None) => {
                    assert!(is_true_of(error, &clauses), "{error:?}, {clauses:?}");
                }
                (result, model) => panic!("{clauses:?} gives {result:?}, but the model {model:?}"),
            }
        }
    }

    #[test]
    fn accepts_orders_and_blames_as_the_model_does() {
        check_every_enum::<1>();
        check_every_enum::<2>();
        check_every_enum::<3>();
        check_every_enum::<4>();
        check_every_enum::<5>();
        check_every_enum::<6>();
    }

    #[test]
    fn an_absent_variant_has_no_spellings() {
        let named: &[(_, &[_])] = &[(0, &["name"; 9]), (2, &["absent"; 5])];
        let plan = Plan::new("Test", &["A", "B", "C"], &[], &[], named).without_absent(&[0, 1]);
        assert_eq!((plan.count, plan.spellings), (2, 10));
    }

    /// Measuring too much would waste room in the program, and a needless check would slow its
    /// build.
    #[test]
    fn renaming_measures_only_the_names_that_it_gives() {
        let renamed = |identifiers, named, present| {
            let plan = Plan::new("Test", identifiers, &[], &[], named);
            let plan = plan.without_absent(&numbers_of(present)).rename("kebab-case");
            (plan.renamed_bytes, plan.names_may_clash)
        };
        let (regular, irregular) = (&["DarkBlue", "r#Red", "Grey"], &["DarkBlue", "RED", "Grey"]);
        assert_eq!(renamed(regular, &[], [true; 3]), ("dark-blueredgrey".len(), false));
        assert_eq!(renamed(irregular, &[], [true; 3]), ("dark-blueredgrey".len(), true));
        assert_eq!(renamed(irregular, &[], [true, false, true]), ("dark-bluegrey".len(), false));
        assert_eq!(renamed(regular, &[(0, &["navy"])], [true; 3]), ("redgrey".len(), true));
        assert_eq!(renamed(regular, &[(2, &["ash"])], [true; 3]), ("dark-bluered".len(), true));
    }
}
