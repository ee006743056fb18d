//! The extra `Ord`.

use core::cmp::Ordering;

use crate::cyclic::Cyclic;
use crate::plan::{NONE, Plan};
use crate::support::message::Message;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_ord {
    ({ Ord } { name: $name:ident $($record:tt)* }) => {
        const _: () = __cyclic::ord::check(__CYCLIC_PLAN);

        impl ::core::cmp::Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> ::core::cmp::Ordering {
                __cyclic::ord::compare(self, other)
            }
        }

        impl ::core::cmp::PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                ::core::option::Option::Some(::core::cmp::Ord::cmp(self, other))
            }
        }
    };
}

#[inline]
pub fn compare<E: Cyclic>(one: &E, other: &E) -> Ordering {
    one.index().cmp(&other.index())
}

/// Stops the build if a detached variant is declared before one on the chain. A reader would take it
/// to be the lesser, but it has the greater index.
#[inline]
#[track_caller]
pub const fn check(plan: &Plan) {
    let (mut variants, mut detached) = (&plan.variants, None);
    while let [variant, rest @ ..] = variants {
        match (variant.index, detached) {
            (NONE, _) => {}
            (index, None) if index >= plan.chain_len => detached = Some(variant.identifier),
            (index, Some(detached)) if index < plan.chain_len => {
                let error = "`Ord` would make the detached `%` greater than `%`, which is declared after \
                             it; declare `%` last, or use `#[derive(PartialOrd, Ord)]` in place of the extra";
                Message::about(plan.type_name)
                    .push(error, &[detached, variant.identifier, detached])
                    .fail();
            }
            _ => {}
        }
        variants = rest;
    }
}
