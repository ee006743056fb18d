//! The extra `Ord`, and the check that a derived order agrees with the chain.

use core::cmp::Ordering;

use super::discriminants::Discriminants;
use super::options::options_of;
use crate::attributes::text::KeyFilter;
use crate::attributes::{Attribute, find};
use crate::cyclic::Cyclic;
use crate::plan::{NONE, Plan};

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_ord {
    ({ Ord } [] $type:ident $parent:tt $record:tt) => {
        const _: () = __cyclic::ord::check(__CYCLIC_PLAN);

        impl ::core::cmp::Ord for $type {
            #[inline]
            fn cmp(&self, __other: &Self) -> ::core::cmp::Ordering {
                __cyclic::ord::compare(self, __other)
            }
        }

        impl ::core::cmp::PartialOrd for $type {
            #[inline]
            fn partial_cmp(&self, __other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                ::core::option::Option::Some(::core::cmp::Ord::cmp(self, __other))
            }
        }
    };
    // `Ord(derived)` generates nothing. It only disables the check below.
    ({ Ord } $($for:tt)*) => {};
}

/// Generates a check that a derived `PartialOrd` or `Ord` agrees with the chain.
///
/// The first rule skips the check if there is clearly no such derive. The second skips it for an
/// enum that has neither `after` clauses nor explicit discriminants. `on_types` includes the
/// attributes of both a parent and its kind, because they have the same discriminants.
///
/// ```text
/// enum Size after: [[Small] []] discriminants: [[] []] on_types: [[#[derive(Clone, Copy)]] []]
/// { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_derived_order {
    (
        $tag:ident $type:ident after: $after:tt discriminants: $discriminants:tt
        on_types: [$([$(#[
            $(derive($($(Clone)? $(Copy)? $(Debug)? $(Default)? $(PartialEq)? $(Eq)? $(Hash)?),*))?
            $(repr $repr:tt)? $(doc $($about:tt)*)?
        ])*])*]
        $record:tt
    ) => {};
    (
        $(enum $enum:ident)? $(kind $kind:ident)? after: [$([])*] discriminants: [$([])*]
        $($rest:tt)*
    ) => {};
    (
        $tag:ident $type:ident after: $after:tt discriminants: $discriminants:tt
        on_types: [$([$($attribute:tt)*])*] $record:tt
    ) => {
        // With `const _`, the `dead_code` lint would count the user's type as used.
        const __CYCLIC_ORDER_CHECK: () = if __cyclic::ord::is_derived::<$type>(
            $crate::__cyclic_attributes!([$($($attribute)*)*]),
        ) {
            $crate::__cyclic_check_derived_order!(check $tag $record)
        };
    };
    (check order $record:tt) => {
        __cyclic::ord::fail_for_newtype(__CYCLIC_PLAN)
    };
    (check $tag:ident $record:tt) => {
        __cyclic::ord::check_rising(&$crate::__cyclic_discriminants!(list $record))
    };
}

#[inline]
pub fn compare<E: Cyclic>(one: &E, other: &E) -> Ordering {
    one.index().cmp(&other.index())
}

/// Raises a compile error if a detached variant is declared before a variant on the chain. A reader
/// would expect the detached variant to be smaller, but it has the greater index.
#[inline]
#[track_caller]
pub const fn check(plan: &Plan) {
    let (mut variants, mut detached) = (&plan.variants, None);
    while let [variant, rest @ ..] = variants {
        match (variant.index, detached) {
            (NONE, _) => {}
            (index, None) if index >= plan.chain_len => detached = Some(variant.identifier),
            (index, Some(detached)) if index < plan.chain_len => {
                let error = "`Ord` would make the detached variant `%` greater than `%`, which is \
                             declared after it; declare `%` last, or remove the extra";
                plan.fail(error, &[detached, variant.identifier, detached]);
            }
            _ => {}
        }
        variants = rest;
    }
}

const ADVICE: &str = "; to compare along the chain, replace the derives of `PartialOrd` and `Ord` \
                      with the extra `Ord`; to keep the derived order, add the extra \
                      `Ord(derived)`";

/// Returns true if the type derives `PartialOrd` or `Ord`, and does not have the extra
/// `Ord(derived)`.
pub const fn is_derived<E: Cyclic>(on_type: &[Attribute]) -> bool {
    !options_of::<E>("Ord").derived
        && find(on_type, "derive", KeyFilter::OneOf(&["PartialOrd", "Ord"])).is_some()
}

/// Raises a compile error unless the discriminants increase along the chain. A derived order
/// compares the discriminants.
#[track_caller]
pub const fn check_rising<const COUNT: usize>(discriminants: &Discriminants<COUNT>) {
    let (plan, mut index) = (discriminants.plan, 1);
    while index < plan.chain_len && plan.chain_error.is_none() {
        let falls = match (discriminants.unsigned(index - 1), discriminants.unsigned(index)) {
            (Some(before), Some(this)) => this < before,
            _ => discriminants.casts[index] < discriminants.casts[index - 1],
        };
        if falls {
            let error = "the derived order compares discriminants, so it treats `%` as less than \
                         `%`, but the chain has them the other way round%";
            plan.fail(error, &[plan.identifier(index), plan.identifier(index - 1), ADVICE]);
        }
        index += 1;
    }
}

#[inline]
#[track_caller]
pub const fn fail_for_newtype(plan: &Plan) {
    plan.fail("the derived order compares the wrapped enum, and ignores this chain%", &[ADVICE]);
}
