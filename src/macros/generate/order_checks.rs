//! The checks that only `cyclic_order!` needs: no variant may be listed twice, and the names of the
//! wrapped enum must not be lost silently.

use core::marker::PhantomData;

use crate::attributes::conflicts::job::{DeriveTarget, Job, extra_for};
use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::plan::{NONE, Plan};
use crate::support::text::{is_one_of, without_raw_prefix};

/// Declares an alias for the wrapped enum, and generates both checks. It takes the record.
///
/// rustc does not reject a repeated variant here, since it only results in an unreachable `match`
/// arm. The check finds it by asking each listed variant for its index. A repeated variant answers
/// with the index of its first occurrence.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_order_checks {
    (
        name: $name:ident
        form: {
            order type: $type:tt vis: $vis:tt enum: $enum:tt field: [0] parent: []
            wraps: [$(#$attribute:tt)* $field_vis:vis $wrapped:ty $(,)?]
        }
        header: { extras: $extras:tt $($header:tt)* } $($rest:tt)*
    ) => {
        // A path such as `$wrapped::Variant` cannot start with a `ty` fragment, so it needs an
        // alias.
        type __CyclicWrapped = $wrapped;

        const __CYCLIC_ENTRIES_CHECK: () = {
            use $crate::__private as __cyclic;
            let mut __index = 0;
            while let ::core::option::Option::Some(__value) = __cyclic::from_index::<$name>(__index)
            {
                __cyclic::check_entry::<$name>(__index, __value.__cyclic_position().index());
                __index += 1;
            }
            $crate::__cyclic_unless_empty! { $extras {
                use __cyclic::NotCyclic as _;
                __cyclic::check_wrapped_names::<$name>(__cyclic::Wrapped::<__CyclicWrapped>::NAMES);
            } }
        };
    };
}

/// Raises a compile error if the variant listed at the index `listed` reports another index.
#[track_caller]
pub const fn check_entry<E: Cyclic>(listed: usize, found: usize) {
    if listed != found {
        let error = "`%` is listed twice; list each variant once (wrapping from the last variant \
                     to the first is automatic)";
        let plan = E::__CYCLIC_PLAN;
        plan.fail(error, &[plan.identifier(listed)]);
    }
}

const MAX_VARIANTS: usize = 4096;

/// The plan of the wrapped enum and its names by position, or `None` if it does not implement
/// `Cyclic`.
type Names = Option<(&'static Plan, &'static [&'static str])>;

/// Detects whether `W` implements `Cyclic`. If it does, `Wrapped::<W>::NAMES` refers to the
/// inherent constant. Otherwise it refers to the constant of [`NotCyclic`].
pub struct Wrapped<W>(PhantomData<W>);

impl<W: Cyclic> Wrapped<W> {
    pub const NAMES: Names = Some((W::__CYCLIC_PLAN, TablesOf::<W>::NAMES_BY_POSITION));
}

pub trait NotCyclic {
    const NAMES: Names = None;
}

impl<W> NotCyclic for Wrapped<W> {}

/// Raises a compile error if the wrapped enum renames a variant or gives it an alias, and an extra
/// of the order `E` would use the plain identifier instead.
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
            let error = "`%` has the name \"%\" in the wrapped enum, but an order does not inherit \
                         names, so the extra `%` would use only \"%\"; add `named` to the variant \
                         here, or remove the extra and use the wrapped value instead";
            E::__CYCLIC_PLAN.fail(error, &[variant.identifier, lost, extra.name, identifier]);
        }
    }
}

/// Returns whether each variant has a `named` clause, by index.
#[inline]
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

/// Returns the index of the variant with this name. This is a separate function so that rustc
/// builds the hash table only if the function is called.
const fn entry<E: Cyclic>(name: &str) -> Option<usize> {
    TablesOf::<E>::SPELLINGS.search(name.as_bytes())
}
