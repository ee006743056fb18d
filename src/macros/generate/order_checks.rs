//! Checks that an order does not silently lose the names of the enum that it wraps.

use core::marker::PhantomData;

use crate::attributes::conflicts::job::{DeriveTarget, Job, extra_for};
use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::plan::{NONE, Plan};
use crate::support::text::{is_one_of, without_raw_prefix};

/// Names the wrapped enum, and checks the entries and their names. It takes the record.
///
/// In `cyclic_enum!`, rustc refuses a repeated variant. Here it would only be an arm that is never
/// reached, so the check looks for an entry that the one `match` takes for an earlier one.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_order_checks {
    (
        name: $name:ident
        form: {
            order type: $type:tt vis: $vis:tt enum: $enum:tt field: [0] parent: []
            wraps: [$(#$attribute:tt)* $field_vis:vis $wrapped:ty $(,)?]
        }
        header: { extras: [$($({ $($extra:tt)* })+ $($none:lifetime)?)?] $($header:tt)* } $($rest:tt)*
    ) => {
        // A path to a variant cannot start with a `ty` fragment, so it needs an alias.
        type __CyclicWrapped = $wrapped;

        const __CYCLIC_ENTRIES_CHECK: () = {
            use $crate::__private as __cyclic;
            let mut __index = 0;
            while let ::core::option::Option::Some(__value) = __cyclic::from_index::<$name>(__index)
            {
                __cyclic::check_entry::<$name>(__index, __value.__cyclic_position().index());
                __index += 1;
            }
            $(
                use __cyclic::NotCyclic as _ $($none)?;
                __cyclic::check_wrapped_names::<$name>(__cyclic::Wrapped::<__CyclicWrapped>::NAMES);
            )?
        };
    };
}

/// Stops the build unless the entry that is listed at one index is also `found` there.
#[track_caller]
pub const fn check_entry<E: Cyclic>(listed: usize, found: usize) {
    if listed != found {
        let error = "`%` stands twice; list each variant once \
                     (wrapping from the last variant to the first is automatic)";
        let plan = E::__CYCLIC_PLAN;
        plan.fail(error, &[plan.identifier(listed)]);
    }
}

const MAX_VARIANTS: usize = 4096;

/// The plan of the wrapped enum and its names by position, if that enum implements `Cyclic`.
type Names = Option<(&'static Plan, &'static [&'static str])>;

/// Finds out whether `W` implements `Cyclic`. Rust uses the inherent `Wrapped::<W>::NAMES` if its
/// bound holds, and the constant of [`NotCyclic`] otherwise.
pub struct Wrapped<W>(PhantomData<W>);

impl<W: Cyclic> Wrapped<W> {
    pub const NAMES: Names = Some((W::__CYCLIC_PLAN, TablesOf::<W>::NAMES_BY_POSITION));
}

pub trait NotCyclic {
    const NAMES: Names = None;
}

impl<W> NotCyclic for Wrapped<W> {}

/// Stops the build if an extra of the order `E` would use the bare identifier of a variant that
/// has another name, or an alias, in the wrapped enum.
#[track_caller]
pub const fn check_wrapped_names<E: Cyclic>(wrapped: Names) {
    let jobs = &[Job::Name, Job::Write, Job::Read, Job::Describe];
    let (Some((wrapped, names)), Some(extra), None) = (
        wrapped,
        extra_for(jobs, E::__CYCLIC_EXTRAS, DeriveTarget::Wrapper),
        E::__CYCLIC_PLAN.case,
    ) else {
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
            _ if !is_one_of(name, &[identifier]) => name,
            [_, alias, ..] => alias,
            _ => continue,
        };
        if matches!(entry::<E>(identifier), Some(index) if !has_named[index]) {
            let error = "`%` has the name \"%\" in the wrapped enum, but an order does not inherit names, so the \
                         extra `%` would use only \"%\"; add `named` to this entry, or remove the extra and use \
                         the wrapped value instead";
            E::__CYCLIC_PLAN.fail(error, &[variant.identifier, lost, extra.name, identifier]);
        }
    }
}

/// Returns whether each entry has `named`, by index.
const fn has_named(plan: &Plan) -> [bool; MAX_VARIANTS] {
    let (mut has_named, mut entries) = ([false; MAX_VARIANTS], &plan.variants);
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
    TablesOf::<E>::SPELLINGS.search(name.as_bytes())
}
