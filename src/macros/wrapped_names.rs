//! Checks that an order does not silently lose the names of the enum that it wraps.

use core::marker::PhantomData;

use crate::cyclic::Cyclic;
use crate::cyclic::tables::Tables;
use crate::extras::foreign::{Derives, Job, extra_for};
use crate::plan::{NONE, Plan};
use crate::support::message::Message;
use crate::support::text::{is_among, without_raw_prefix};

const MOST_VARIANTS: usize = 4096;

/// The plan of the wrapped enum and its names by position, if that enum implements `Cyclic`.
type Names = Option<(&'static Plan, &'static [&'static str])>;

/// Finds out whether `W` implements `Cyclic`. Rust uses the inherent `Wrapped::<W>::NAMES` if its
/// bound holds, and the constant of [`NotCyclic`] otherwise.
pub struct Wrapped<W>(PhantomData<W>);

impl<W: Cyclic> Wrapped<W> {
    pub const NAMES: Names =
        Some((W::__CYCLIC_PLAN, <W::__CyclicLayout as Tables<W>>::NAMES_AS_DECLARED));
}

pub trait NotCyclic {
    const NAMES: Names = None;
}

impl<W> NotCyclic for Wrapped<W> {}

/// Stops the build if an extra of the order `E` would use the bare identifier of a variant that
/// has another name, or an alias, in the wrapped enum.
#[track_caller]
pub const fn check_wrapped_names<E: Cyclic>(wrapped: Names, extras: &'static [&'static str]) {
    let jobs = &[Job::Name, Job::Write, Job::Read, Job::Describe];
    let (Some((wrapped, names)), Some(extra), None) =
        (wrapped, extra_for(jobs, extras, Derives::OnAnotherShape), E::__CYCLIC_PLAN.case)
    else {
        return;
    };

    let mut variants = &wrapped.variants;
    let has_named = has_named(E::__CYCLIC_PLAN);
    while let [variant, rest @ ..] = variants {
        variants = rest;
        if variant.index == NONE {
            continue;
        }
        let (identifier, name) = (without_raw_prefix(variant.identifier), names[variant.position]);
        let lost = match variant.named {
            _ if !is_among(name, &[identifier]) => name,
            [_, alias, ..] => alias,
            _ => continue,
        };
        if matches!(entry::<E>(identifier), Some(index) if !has_named[index]) {
            let error = "`%` has the name \"%\" in the wrapped enum, but an order does not inherit names, so the \
                         extra `%` would use only \"%\"; add `named` to this entry, or remove the extra and use \
                         the wrapped value instead";
            Message::about(E::__CYCLIC_PLAN.written_name)
                .push(error, &[variant.identifier, lost, extra.name, identifier])
                .fail();
        }
    }
}

/// Returns whether each entry has `named`, by index.
const fn has_named(plan: &Plan) -> [bool; MOST_VARIANTS] {
    let (mut has_named, mut entries) = ([false; MOST_VARIANTS], &plan.variants);
    while let [entry, rest @ ..] = entries {
        if entry.index != NONE {
            has_named[entry.index] = !entry.named.is_empty();
        }
        entries = rest;
    }
    has_named
}

/// Returns the index of the entry with this name. This is a separate function so that rustc builds
/// the hash table only if some name could be lost.
const fn entry<E: Cyclic>(name: &str) -> Option<usize> {
    <E::__CyclicLayout as Tables<E>>::SPELLINGS.search(name.as_bytes())
}
