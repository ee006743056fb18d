//! Every way to link up to six variants, against a naive model.

use std::vec::Vec;

use super::Plan;
use crate::chain::{Fault, NONE, order};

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
    (0..clauses.len()).filter(|&position| clauses[position] == clause).collect()
}

fn predecessors(clauses: &[Clause]) -> Vec<usize> {
    let none = clauses.len();
    let position = |clause: &Clause| if let Clause::After(at) = *clause { at } else { none };
    let positions: Vec<_> = clauses.iter().map(position).collect();
    if positions.iter().all(|&position| position == none) { Vec::new() } else { positions }
}

/// The positions on the chain, in order, found by asking again and again who comes next.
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

fn is_true_of(fault: Fault, clauses: &[Clause]) -> bool {
    use Clause::{After, Detached, Nothing};
    match fault {
        Fault::AllDetached => clauses.iter().all(|&clause| clause == Detached),
        Fault::DetachedAndLinked { .. } => false,
        Fault::AfterItself { variant } => clauses[variant] == After(variant),
        Fault::AfterDetached { variant } => {
            matches!(clauses[variant], After(predecessor) if clauses[predecessor] == Detached)
        }
        Fault::Fork { successors: [one, other] } => {
            one != other && clauses[one] == clauses[other] && matches!(clauses[one], After(_))
        }
        Fault::TwoStarts { starts: [one, other] } => {
            one != other && [clauses[one], clauses[other]] == [Nothing; 2]
        }
        Fault::Cycle { member, len, chain_end } => {
            let back = |&position: &usize| match clauses[position] {
                After(predecessor) => Some(predecessor),
                _ => None,
            };
            let mut walk = core::iter::successors(back(&member), back).take(clauses.len());
            let ends_a_chain = match chain_end {
                Some(end) => clauses[end] != Detached && written_as(clauses, After(end)).is_empty(),
                None => written_as(clauses, Nothing).is_empty(),
            };
            walk.position(|position| position == member) == Some(len - 1) && ends_a_chain
        }
    }
}

fn check_every_absence<const N: usize>(clauses: [Clause; N], chain: &[usize]) {
    let (links, detached) = (predecessors(&clauses).leak(), written_as(&clauses, Clause::Detached));
    for mask in 0..1_u32 << N {
        let present: [bool; N] = core::array::from_fn(|position| mask >> position & 1 == 1);
        let chain_len = chain.iter().filter(|&&position| present[position]).count();
        if chain_len == 0 {
            continue;
        }
        let all: Vec<_> = chain.iter().chain(&detached).filter(|&&at| present[at]).collect();
        let index = |position| all.iter().position(|&&at| at == position).unwrap_or(NONE);

        let plan = Plan::new("Test", true, &[""; N], links, &detached, &[]).keep(present);
        assert_eq!(
            (plan.indices, plan.count, plan.chain_len),
            (core::array::from_fn(index), all.len(), chain_len),
            "{clauses:?} with {present:?}",
        );
        assert_eq!(Plan::place_is_index(&plan), all.is_sorted());
    }
}

fn check_every_enum<const N: usize>() {
    for clauses in every_enum::<N>() {
        let result = order::<N>(&predecessors(&clauses), &written_as(&clauses, Clause::Detached));
        match (result, naive_chain(&clauses)) {
            (Ok(_), Some(chain)) => check_every_absence(clauses, &chain),
            (Err(fault), None) => assert!(is_true_of(fault, &clauses), "{fault:?}, {clauses:?}"),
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
fn a_table_of_names_is_at_least_half_empty() {
    let named: &[super::Named] = &[(0, &["name"; 9]), (2, &["absent"; 9])];
    let plan = Plan::new("Test", true, &["A", "B", "C"], &[], &[], named).keep([true, true, false]);
    assert_eq!((plan.count, plan.aliases), (2, 8));
    assert!(plan.slots >= 20);
}

/// Spare room would end up in the program, and a needless check would slow its build.
#[test]
fn renaming_measures_only_the_names_that_it_gives() {
    let renamed = |identifiers, named, present| {
        let plan = Plan::new("Test", true, identifiers, &[], &[], named);
        let plan = plan.keep(present).rename("kebab-case");
        (plan.renamed_bytes, plan.names_may_clash)
    };
    let (regular, irregular) = (&["DarkBlue", "r#Red", "Grey"], &["DarkBlue", "RED", "Grey"]);
    assert_eq!(renamed(regular, &[], [true; 3]), ("dark-blueredgrey".len(), false));
    assert_eq!(renamed(irregular, &[], [true; 3]), ("dark-blueredgrey".len(), true));
    assert_eq!(renamed(irregular, &[], [true, false, true]), ("dark-bluegrey".len(), false));
    assert_eq!(renamed(regular, &[(0, &["navy"])], [true; 3]), ("redgrey".len(), true));
    assert_eq!(renamed(regular, &[(2, &["ash"])], [true; 3]), ("dark-bluered".len(), true));
}
